package dev.exactdraw.law;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.tier.PrefixSums;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.BallMemo;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A finite law on 0, 1, … given by weights. Sums only ever add, so both tails stay accurate. */
public abstract class Weighted extends BasicLaw {
  private static final long serialVersionUID = 1L;
  private static final int RUN = 256;

  private final int count;
  private final BallMemo total = new BallMemo();
  private final BallMemo[] runs;
  private final BigInteger first;
  private final BigInteger last;

  /** The indexes whose weight is above 0. */
  private final BitSet possible;

  protected Weighted(Family family, int count, IntPredicate isPossible) {
    super(family, BigInteger.ZERO);
    this.count = count;
    possible = new BitSet(count);
    for (int i = 0; i < count; i++) {
      possible.set(i, isPossible.test(i));
    }
    first = BigInteger.valueOf(possible.nextSetBit(0));
    last = BigInteger.valueOf(possible.length() - 1L);
    runs = new BallMemo[count / RUN];
    Arrays.setAll(runs, i -> new BallMemo());
  }

  /** Encloses a weight that is above 0. */
  protected abstract Ball weight(int index, int precision);

  /** The same, in double-doubles. */
  protected abstract DoubleDouble doubleDoubleWeight(int index);

  @Override
  protected final Tails tails(BigInteger x, int precision) {
    Ball lower = mass(null, x, precision);
    return lower.doubleValue() < 0.5
        ? Tails.ofLower(lower)
        : Tails.ofUpper(mass(x.add(BigInteger.ONE), null, precision));
  }

  @Override
  public final Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    int work = precision + GUARD;
    int start = from == null ? 0 : clamp(from);
    int end = to == null ? count : clamp(to.add(BigInteger.ONE));
    if (first.equals(last)) {
      // The only weight may be too small to divide by.
      return Ball.of(start <= first.intValue() && first.intValue() < end ? 1 : 0, precision);
    }
    return sum(start, end, work).divide(total.get(work, bits -> sum(0, count, bits)));
  }

  private int clamp(BigInteger index) {
    return index.max(BigInteger.ZERO).min(BigInteger.valueOf(count)).intValue();
  }

  private Ball sum(int from, int end, int precision) {
    int firstRun = (from + RUN - 1) / RUN;
    int endRun = end / RUN;
    if (firstRun >= endRun) {
      return sumSingly(from, end, precision);
    }
    Ball sum =
        sumSingly(from, firstRun * RUN, precision).add(sumSingly(endRun * RUN, end, precision));
    for (int run = firstRun; run < endRun; run++) {
      int start = run * RUN;
      sum = sum.add(runs[run].get(precision, bits -> sumSingly(start, start + RUN, bits)));
    }
    return sum;
  }

  private Ball sumSingly(int from, int end, int precision) {
    Ball.checkInterruption();
    Ball sum = Ball.of(0, precision);
    for (int i = from; i < end; i++) {
      sum = possible.get(i) ? sum.add(weight(i, precision)) : sum;
    }
    return sum;
  }

  @Override
  public final BigInteger first() {
    return first;
  }

  @Override
  public final BigInteger last() {
    return last;
  }

  @Override
  public final @Nullable BigInteger nextPossible(BigInteger x) {
    int next = possible.nextSetBit(clamp(x));
    return next < 0 ? null : BigInteger.valueOf(next);
  }

  @Override
  public final Landmark landmark() {
    return new Landmark(first, last);
  }

  @Override
  protected final DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble[] weights =
        Weights.inRange(
            count,
            i -> possible.get(i) ? doubleDoubleWeight(i) : DoubleDouble.ZERO,
            (i, bits) -> possible.get(i) ? weight(i, bits) : Ball.of(0, bits));
    return new PrefixSums(0, weights, 0);
  }
}
