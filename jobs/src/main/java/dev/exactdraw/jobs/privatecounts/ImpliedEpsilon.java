package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The (ε, δ)-differential privacy that ρ-zero-concentrated differential privacy implies. By section
 * 2.3 of Canonne, Kamath and Steinke, "The Discrete Gaussian for Differential Privacy", every α > 1
 * gives δ = exp((α − 1)(αρ − ε)) (1 − 1/α)^α / (α − 1). With t = α − 1, that is
 *
 * <pre>ε = (1 + t) ρ + (log(1/δ) − log(1 + t)) / t − log(1 + 1/t).</pre>
 *
 * <p>So doubles may choose t. Only the bound at that t must be enclosed, and rounded up.
 */
final class ImpliedEpsilon {
  private static final int BITS = 256;
  private static final MathContext SHOWN = new MathContext(4, RoundingMode.CEILING);

  private ImpliedEpsilon() {}

  /** An upper bound on ε, of four digits, for ρ from 10^-30 to 10^6 and δ below 1/2. */
  static BigDecimal of(BigDecimal rho, BigDecimal delta) {
    Real t = Real.of(bestT(rho.doubleValue(), -Math.log(delta.doubleValue())));
    Real alpha = t.add(Real.of(1));
    Ball epsilon =
        alpha
            .multiply(Real.of(rho))
            .subtract(Real.of(delta).multiply(alpha).log().divide(t))
            .subtract(alpha.divide(t).log())
            .enclose(BITS);
    // A guarantee holds for every greater ε too.
    BigInteger above = epsilon.ceiling(BITS).max(BigInteger.ZERO);
    return new BigDecimal(above)
        .divide(new BigDecimal(BigInteger.ONE.shiftLeft(BITS)), SHOWN)
        .stripTrailingZeros();
  }

  /** The bound's derivative has the sign of ρt² + log(1 + t) − log(1/δ), which grows with t. */
  private static double bestT(double rho, double logOneOverDelta) {
    double low = 0;
    double high = Math.sqrt(logOneOverDelta / rho);
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      if (rho * middle * middle + Math.log1p(middle) < logOneOverDelta) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
