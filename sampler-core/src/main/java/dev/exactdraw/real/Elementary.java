package dev.exactdraw.real;

/** The exponential and the logarithm of a ball. */
final class Elementary {
  private static final int GUARD = 16;

  /** exp(x) is resolved for |x| below 2 to this power. */
  private static final int ARGUMENT_BITS = 58;

  private Elementary() {}

  static Ball exp(Ball x) {
    int precision = x.precision();
    if (x.magnitude() > ARGUMENT_BITS || x.radiusMagnitude() > -1) {
      return crudeExp(x);
    }
    if (x.magnitude() <= 0) {
      return smallExpm1(x).add(1);
    }
    int work = precision + GUARD + (int) x.magnitude();
    Ball logTwo = Constants.logTwo(work);
    long doublings = x.midpoint().divide(logTwo).floor(0).longValueExact();
    Ball reduced = x.subtract(logTwo.multiply(doublings)).withPrecision(precision + GUARD);
    return smallExpm1(reduced).add(1).scaleByTwo(doublings).withPrecision(precision);
  }

  /** For a wide or huge x ≤ n: exp(x) ≤ 2^n if n ≤ 0, and 2^(2n) otherwise. */
  private static Ball crudeExp(Ball x) {
    long limit = 1L << (ARGUMENT_BITS - 3);
    if (x.add(limit).isNegative()) {
      return Ball.aroundZero(-limit, x.precision());
    }
    if (x.magnitude() > ARGUMENT_BITS) {
      return Ball.unbounded(x.precision());
    }
    long top = x.ceiling(0).longValueExact();
    return Ball.aroundZero(top <= 0 ? top : 2 * top, x.precision());
  }

  static Ball expm1(Ball x) {
    return x.magnitude() <= 0 ? smallExpm1(x) : exp(x).add(-1);
  }

  /**
   * Sums the series at x / 2^h, where each term is at most half the last, so that the rest is at
   * most twice its first term. Then expm1(2y) = expm1(y) (expm1(y) + 2) undoes the halvings.
   */
  private static Ball smallExpm1(Ball x) {
    if (x.isZero()) {
      return x;
    }
    int halvings = (int) Math.max(0, x.magnitude() + 1 + (long) Math.sqrt(2.0 * x.precision()));
    Ball y = x.withPrecision(x.precision() + GUARD).scaleByTwo(-halvings);
    Ball sum = y;
    Ball term = y.multiply(y).scaleByTwo(-1);
    for (int n = 3; !term.isNegligibleBeside(sum); n++) {
      sum = sum.add(term);
      term = term.multiply(y).divide(n);
    }
    sum = sum.plusMinus(term.scaleByTwo(1));
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum.add(2));
    }
    return sum.withPrecision(x.precision());
  }

  /** Takes out a power of two and a double's guess; |log x − log mid| ≤ radius / x. */
  static Ball log(Ball x) {
    if (!x.isPositive()) {
      return Ball.unbounded(x.precision());
    }
    int work = x.precision() + 2 * GUARD;
    Ball mid = x.midpoint().withPrecision(work);
    long doublings = mid.magnitude() - 1;
    if (mid.scaleByTwo(-doublings).doubleValue() > 1.5) {
      doublings++;
    }
    Ball reduced = mid.scaleByTwo(-doublings);
    Ball guess = Ball.ofBinary(StrictMath.log(reduced.doubleValue()), work);
    Ball log = guess.add(smallLog1p(reduced.multiply(exp(guess.negate())).add(-1)));
    return log.add(Constants.logTwo(work).multiply(doublings))
        .plusMinus(x.spread().divide(x))
        .withPrecision(x.precision());
  }

  static Ball log1p(Ball x) {
    Ball finer = x.withPrecision(x.precision() + 2 * GUARD);
    return (x.magnitude() < -GUARD ? smallLog1p(finer) : log(finer.add(1)))
        .withPrecision(x.precision());
  }

  /** 2 atanh(r) with r = x / (2 + x). For |r| ≤ 1/2 the rest is at most twice its first power. */
  private static Ball smallLog1p(Ball x) {
    Ball ratio = x.divide(x.add(2));
    if (ratio.magnitude() > -1) {
      return Ball.unbounded(x.precision());
    }
    Ball square = ratio.multiply(ratio);
    Ball sum = ratio;
    Ball power = ratio.multiply(square);
    for (int n = 3; !power.isNegligibleBeside(sum); n += 2) {
      sum = sum.add(power.divide(n));
      power = power.multiply(square);
    }
    return sum.plusMinus(power.scaleByTwo(1)).scaleByTwo(1);
  }
}
