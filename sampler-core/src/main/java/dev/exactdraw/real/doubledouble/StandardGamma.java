package dev.exactdraw.real.doubledouble;

import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import org.jspecify.annotations.Nullable;

/** The incomplete gamma function P(a, x) in double-doubles, for one shape a. */
public final class StandardGamma implements PowerDensity {
  private final DoubleDouble shape;

  /** Worked out when first needed. Threads may race on it. */
  private @Nullable DoubleDouble logConstant;

  public StandardGamma(DoubleDouble shape) {
    this.shape = shape;
  }

  @Override
  public Incomplete at(DoubleDouble x, double tolerance) {
    return at(x, x.subtract(shape), tolerance);
  }

  /**
   * The same, for a caller that knows {@code excess} = x − a more closely than a difference does.
   */
  public Incomplete at(DoubleDouble x, DoubleDouble excess, double tolerance) {
    Incomplete far = Incomplete.ifFar(excess, 1 / Math.max(shape.size(), x.size()));
    if (far != null) {
      return far;
    }
    UniformExpansion expansion = UniformExpansion.within(tolerance, shape.hi());
    return expansion != null ? expansion.gamma(shape, excess) : bySeries(x, tolerance);
  }

  /** P(a, x) = power / a · Σ x^k / ((a + 1) … (a + k)). */
  private Incomplete bySeries(DoubleDouble point, double tolerance) {
    DoubleDouble a = shape.midpoint();
    DoubleDouble x = point.midpoint();
    DoubleDouble varying =
        isLarge() ? deviance(a, x.subtract(a)) : x.subtract(DoubleDoubleMath.log(x).multiply(a));
    DoubleDouble power = DoubleDoubleMath.exp(varying.add(logConstant()).negate());
    TermSum series = new TermSum(TermRatio.of(x, null, a.add(1)), TermSum.ENDLESS);
    return Drift.ofGamma(shape, point)
        .widen(series.from(power.divide(a), tolerance, spread()), power);
  }

  private static DoubleDouble deviance(DoubleDouble a, DoubleDouble excess) {
    return DoubleDoubleMath.log1pDefect(excess.divide(a))
        .multiply(excess.multiply(excess))
        .divide(a);
  }

  /** A large shape's power is taken relative to that at x = a, so that no digits cancel. */
  private boolean isLarge() {
    return shape.hi() > 1024;
  }

  private DoubleDouble logConstant() {
    DoubleDouble known = logConstant;
    if (known == null) {
      known = isLarge() ? Stirling.logScaledGamma(shape) : Stirling.logGamma(shape.midpoint());
      logConstant = known;
    }
    return known;
  }

  @Override
  public TaylorStep around(DoubleDouble x, Incomplete value) {
    DoubleDouble density =
        shape.isSharp() && x.isSharp() ? value.power().divide(x) : DoubleDouble.UNKNOWN;
    return new TaylorStep(value.cdf(), density, shape.hi(), 1 / x.hi(), 1, 0, 1);
  }

  /** Wilson and Hilferty's, or that of the leading powers. */
  @Override
  public double quantile(double u) {
    double a = shape.hi();
    double root = 1 - 1 / (9 * a) + RoughFunctions.normalQuantile(u) / (3 * Math.sqrt(a));
    double cubed = a * root * root * root;
    if (a > 20 || cubed > 0.3 * (a + 1)) {
      return cubed;
    }
    double leading = Math.exp((Math.log(u * a) + RoughFunctions.logGamma(a)) / a);
    double share = leading / (a + 1);
    return leading * (1 + share * (1 + share * (3 * a + 5) / (2 * a + 4)));
  }

  @Override
  public double spread() {
    return Math.sqrt(shape.hi() + 1);
  }
}
