package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.Distributions;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The noise that makes counts private when one person changes them by at most c in total. The
 * guarantees are those of Canonne, Kamath and Steinke, "The Discrete Gaussian for Differential
 * Privacy".
 *
 * @param name the mechanism, its parameter and c; equal names mean one law of noise
 * @param rho ρ, for a zero-concentrated guarantee
 */
record Mechanism(String name, Distribution noise, String guarantee, @Nullable BigDecimal rho) {
  private static final int BITS = 64;

  static Mechanism laplace(BigDecimal epsilon, long contribution) {
    return new Mechanism(
        "discrete_laplace/epsilon=" + canonical(epsilon) + "/c=" + contribution,
        Distributions.discreteLaplace(Real.of(contribution).divide(Real.of(epsilon))),
        "differential privacy with epsilon = " + canonical(epsilon),
        null);
  }

  static Mechanism gaussian(BigDecimal rho, long contribution) {
    Real sigma = Real.of(contribution).divide(Real.of(rho.add(rho)).sqrt());
    return new Mechanism(
        "discrete_gaussian/rho=" + canonical(rho) + "/c=" + contribution,
        Distributions.discreteGaussian(Real.of(0), sigma),
        "zero-concentrated differential privacy with rho = " + canonical(rho),
        rho);
  }

  /**
   * Noise of two scales drawn from the same bits is nearly proportional, and could be subtracted.
   * So each mechanism has a stream of its own.
   */
  String streamName(String stream) {
    return stream + "/private-counts/" + name;
  }

  /** The least m such that the noise lies within ±m with probability at least 95%. */
  BigInteger errorMargin() {
    BigInteger tooSmall = BigInteger.ONE.negate();
    BigInteger enough = BigInteger.ONE;
    while (!covers(enough)) {
      enough = enough.shiftLeft(1);
    }
    while (enough.subtract(tooSmall).compareTo(BigInteger.ONE) > 0) {
      BigInteger middle = tooSmall.add(enough).shiftRight(1);
      if (covers(middle)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough;
  }

  /** Certifies F(margin) ≥ 39/40, which is enough because the noise is symmetric. */
  private boolean covers(BigInteger margin) {
    int bits = BITS + margin.bitLength();
    BigInteger atLeast = noise.phi(margin, bits).subtract(BigInteger.ONE);
    return atLeast
            .multiply(BigInteger.valueOf(40))
            .compareTo(BigInteger.valueOf(39).shiftLeft(bits))
        >= 0;
  }

  /** One spelling for 0.1, 0.10 and 1e-1. */
  private static String canonical(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
