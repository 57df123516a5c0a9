package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import org.jspecify.annotations.Nullable;

/** The incomplete beta function I_x(a, b) in double-doubles, for one pair of shapes. */
public final class StandardBeta implements PowerDensity {
  private final DoubleDouble a;
  private final DoubleDouble b;

  /** Worked out when first needed. Threads may race on it. */
  private @Nullable DoubleDouble logBeta;

  public StandardBeta(DoubleDouble a, DoubleDouble b) {
    this.a = a;
    this.b = b;
  }

  @Override
  public Incomplete at(DoubleDouble x, double tolerance) {
    DoubleDouble rest = x.complement();
    return at(x, rest, b.multiply(x).subtract(a.multiply(rest)), tolerance);
  }

  /** The same, given {@code rest} = 1 − x and {@code excess} = (a + b) x − a. */
  public Incomplete at(DoubleDouble x, DoubleDouble rest, DoubleDouble excess, double tolerance) {
    double e = excess.hi();
    Incomplete far =
        Incomplete.ifFar(
            excess, 1 / (a.size() + Math.max(0, e)) + 1 / (b.size() + Math.max(0, -e)));
    if (far != null) {
      return far;
    }
    double variance = a.hi() * b.hi() / (a.hi() + b.hi());
    UniformExpansion expansion = UniformExpansion.within(tolerance, variance);
    if (expansion != null) {
      return expansion.beta(a, b, excess);
    }
    double width = 1.5 * Math.sqrt(variance + 1);
    if (x.hi() <= 0.5) {
      return bySeries(a, b, x, tolerance, width);
    }
    Incomplete mirrored = bySeries(b, a, rest, tolerance, width);
    return new Incomplete(mirrored.cdf().complement(), mirrored.power());
  }

  /** I_x(p, q) = power / p · Σ x^k (p + q) … (p + q + k − 1) / ((p + 1) … (p + k)). */
  private Incomplete bySeries(
      DoubleDouble first, DoubleDouble second, DoubleDouble point, double tolerance, double width) {
    DoubleDouble p = first.midpoint();
    DoubleDouble q = second.midpoint();
    DoubleDouble x = point.midpoint();
    DoubleDouble power =
        DoubleDoubleMath.exp(
            DoubleDoubleMath.log(x)
                .multiply(p)
                .add(DoubleDoubleMath.log1p(x.negate()).multiply(q).subtract(logBeta())));
    TermSum series = new TermSum(TermRatio.of(x, p.add(q), p.add(1)), TermSum.ENDLESS);
    return Drift.ofBeta(first, second, point)
        .widen(series.from(power.divide(p), tolerance, width), power);
  }

  private DoubleDouble logBeta() {
    DoubleDouble known = logBeta;
    if (known == null) {
      known = Stirling.logBeta(a.midpoint(), b.midpoint());
      logBeta = known;
    }
    return known;
  }

  @Override
  public TaylorStep around(DoubleDouble x, Incomplete value) {
    DoubleDouble rest = x.complement();
    DoubleDouble density =
        a.isSharp() && b.isSharp() && x.isSharp() && rest.isSharp()
            ? value.power().divide(x.multiply(rest))
            : DoubleDouble.UNKNOWN;
    return new TaylorStep(value.cdf(), density, a.hi(), 1 / x.hi(), b.hi(), 1 / rest.hi(), 0);
  }

  /** That of the leading power near an end, or else Paulson's for a ratio of two gamma variates. */
  @Override
  public double quantile(double u) {
    double p = a.hi();
    double q = b.hi();
    double middle = paulson(p, q, RoughFunctions.normalQuantile(u));
    boolean nearZero = p < 20 && !(middle * (p + q) > 0.3 * (p + 1));
    boolean nearOne = q < 20 && !((1 - middle) * (p + q) > 0.3 * (q + 1));
    if (!nearZero && !nearOne && middle >= 0) {
      return middle;
    }
    // With small shapes both ends are near, and about q / (p + q) of the mass lies at 0.
    boolean fromZero = nearZero == nearOne ? u * (p + q) < q : nearZero;
    return fromZero ? fromEnd(p, q, u) : 1 - fromEnd(q, p, 1 - u);
  }

  /** The cube roots of both variates are nearly normal. It is NaN where that has no solution. */
  private static double paulson(double p, double q, double z) {
    double varianceP = 1 / (9 * p);
    double varianceQ = 1 / (9 * q);
    double meanP = 1 - varianceP;
    double meanQ = 1 - varianceQ;
    double lead = meanQ * meanQ - z * z * varianceQ;
    double root =
        (meanP * meanQ + z * Math.sqrt(meanP * meanP * varianceQ + lead * varianceP)) / lead;
    double odds = root * root * root * p / q;
    return meanP > 0.3 && meanQ > 0.3 && root > 0 && lead > 0 ? odds / (1 + odds) : Double.NaN;
  }

  private static double fromEnd(double p, double q, double u) {
    double logBeta =
        RoughFunctions.logGamma(p)
            + (q > 1e6
                ? -p * Math.log(q)
                : RoughFunctions.logGamma(q) - RoughFunctions.logGamma(p + q));
    double leading = Math.exp((Math.log(u * p) + logBeta) / p);
    double share = Math.max(-0.3, Math.min(0.7, leading * (q - 1) / (p + 1)));
    return Math.min(0.75, leading * (1 + share * (1 + 1.5 * Math.max(0, share))));
  }

  @Override
  public double spread() {
    double total = a.hi() + b.hi() + 2;
    return Math.sqrt((a.hi() + 1) * (b.hi() + 1) / (total + 1)) / total;
  }
}
