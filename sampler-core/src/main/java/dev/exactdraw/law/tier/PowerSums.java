package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.doubledouble.EulerMaclaurin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tier of the Zipf and zeta laws: prefix sums at first, then Euler–Maclaurin. */
public final class PowerSums implements DoubleDoubleCdf {
  private static final int HEAD = 24;
  private static final DoubleDouble[] LOGS =
      IntStream.rangeClosed(0, HEAD)
          .mapToObj(i -> DoubleDoubleMath.log(DoubleDouble.of(i)))
          .toArray(DoubleDouble[]::new);

  private final long last;
  private final DoubleDouble s;
  private final @Nullable DoubleDouble excess;
  private final DoubleDouble[] prefixes;
  private final DoubleDouble wholeSum;
  private final DoubleDouble total;

  /**
   * @param last n, or {@code Long.MAX_VALUE} for the zeta law
   * @param excess s − 1, or null if that is exactly 0
   */
  public PowerSums(long last, DoubleDouble s, @Nullable DoubleDouble excess) {
    this.last = last;
    this.s = s;
    this.excess = excess;
    prefixes = prefixes((int) Math.min(last, HEAD), s);
    DoubleDouble head = prefixes[prefixes.length - 1];
    wholeSum = last <= HEAD ? head : head.add(tail(HEAD + 1));
    total = last == Long.MAX_VALUE ? wholeSum : sumUpTo(last);
  }

  /** Only a prime needs an exponential: any other number up to 24 is even, or a multiple of 3. */
  private static DoubleDouble[] prefixes(int count, DoubleDouble s) {
    DoubleDouble[] powers = new DoubleDouble[count + 1];
    DoubleDouble[] sums = new DoubleDouble[count + 1];
    sums[0] = DoubleDouble.ZERO;
    sums[1] = DoubleDouble.ONE;
    for (int i = 2; i <= count; i++) {
      int factor = i % 2 == 0 ? 2 : i % 3 == 0 ? 3 : i;
      powers[i] =
          factor == i
              ? DoubleDoubleMath.exp(LOGS[i].multiply(s).negate())
              : powers[factor].multiply(powers[i / factor]);
      sums[i] = sums[i - 1].add(powers[i]);
    }
    return sums;
  }

  private DoubleDouble sumUpTo(long x) {
    return x <= HEAD ? prefixes[(int) x] : wholeSum.subtract(tail(x + 1));
  }

  /**
   * The sum of i^-s from {@code from} on, up to a constant where it diverges. Since t^-s is
   * completely monotone, the remainder is at most the first term left out.
   */
  private DoubleDouble tail(long from) {
    DoubleDouble z = DoubleDouble.of(from);
    DoubleDouble log = DoubleDoubleMath.log(z);
    DoubleDouble power = DoubleDoubleMath.exp(log.multiply(s).negate());
    DoubleDouble inverse = DoubleDouble.ONE.divide(z);
    DoubleDouble square = inverse.multiply(inverse);
    DoubleDouble correction = DoubleDouble.of(0.5);
    DoubleDouble rising = s.multiply(inverse);
    for (int k = 1; ; k++) {
      DoubleDouble term = rising.multiply(EulerMaclaurin.coefficient(k));
      if (k == EulerMaclaurin.MOST_TERMS || !(term.size() * power.size() > 0x1p-92)) {
        return power
            .multiply(correction.plusMinus(term.size()))
            .add(excess == null ? log.negate() : power.multiply(z).divide(excess));
      }
      correction = correction.add(term);
      rising = rising.multiply(s.add(2 * k - 1).multiply(s.add(2 * k)).multiply(square));
    }
  }

  @Override
  public DoubleDouble cdf(long x, double accuracy) {
    return x < 1 ? DoubleDouble.ZERO : x >= last ? DoubleDouble.ONE : sumUpTo(x).divide(total);
  }

  @Override
  public long guess(double u) {
    double target = u * total.hi();
    if (last <= HEAD || target < prefixes[HEAD].hi()) {
      return Bisection.firstTrue(1, prefixes.length - 1, x -> prefixes[(int) x].hi() > target);
    }
    double rest = wholeSum.hi() - target;
    double x = excess == null ? Math.exp(-rest) : Math.pow(rest * excess.hi(), -1 / excess.hi());
    return Math.min(last, (long) (x + 0.5));
  }
}
