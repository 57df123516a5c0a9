package dev.exactdraw.law.tier;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import org.jspecify.annotations.Nullable;

/** The double-double tier of the Zipf and zeta laws: prefix sums at first, then Euler–Maclaurin. */
public final class PowerSums implements DoubleDoubleCdf {
  private static final int HEAD = 256;

  /** The denominators of B(2k) / (2k)!, whose numerators are 1 this far. */
  private static final double[] BERNOULLI_DIVISORS = {12, -720, 30_240, -1_209_600, 47_900_160};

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
    prefixes = new DoubleDouble[(int) Math.min(last, HEAD) + 1];
    prefixes[0] = DoubleDouble.ZERO;
    for (int i = 1; i < prefixes.length; i++) {
      prefixes[i] =
          prefixes[i - 1].add(
              DoubleDoubleMath.exp(DoubleDoubleMath.log(DoubleDouble.of(i)).multiply(s).negate()));
    }
    wholeSum = prefixes[prefixes.length - 1].add(tail(HEAD + 1));
    total = last == Long.MAX_VALUE ? wholeSum : sumUpTo(last);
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
    DoubleDouble correction = DoubleDouble.of(0.5);
    DoubleDouble rising = s.divide(z);
    for (int k = 1; k <= BERNOULLI_DIVISORS.length; k++) {
      DoubleDouble term = rising.divide(DoubleDouble.of(BERNOULLI_DIVISORS[k - 1]));
      correction =
          k < BERNOULLI_DIVISORS.length ? correction.add(term) : correction.plusMinus(term.size());
      rising = rising.multiply(s.add(2 * k - 1)).multiply(s.add(2 * k)).divide(z.multiply(z));
    }
    return power
        .multiply(correction)
        .add(excess == null ? log.negate() : power.multiply(z).divide(excess));
  }

  @Override
  public DoubleDouble cdf(long x) {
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
