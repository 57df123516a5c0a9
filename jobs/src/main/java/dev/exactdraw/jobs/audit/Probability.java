package dev.exactdraw.jobs.audit;

import dev.exactdraw.distribution.Distribution;
import java.math.BigInteger;

/** Bounds on a probability, from the distribution's certified oracle. */
record Probability(double low, double high) {
  /** Leaves an error far below the least false-alarm rate divided by any feasible sample size. */
  static final int BITS = 128;

  static final BigInteger CERTAIN = BigInteger.ONE.shiftLeft(BITS);

  /** Covers the rounding to doubles, here and in the tests, many times over. */
  private static final double MARGIN = 1e-12;

  /** F(x) in units of 2^-BITS, off by less than one. */
  static BigInteger level(Distribution law, BigInteger x) {
    return law.phi(x, BITS);
  }

  /** The mass between two {@linkplain #level levels}. */
  static Probability between(BigInteger from, BigInteger to) {
    return between(from, to, BITS);
  }

  /** The mass between two values of F in units of 2^-bits, each off by less than one. */
  static Probability between(BigInteger from, BigInteger to, int bits) {
    double units = to.subtract(from).doubleValue();
    return new Probability(
        Math.max(0, Math.scalb(units - 2, -bits) * (1 - MARGIN)),
        Math.min(1, Math.scalb(units + 2, -bits) * (1 + MARGIN)));
  }

  /** For display, and for choices that any value would leave valid. */
  double estimate() {
    return low == 0 ? 0 : (low + high) / 2;
  }
}
