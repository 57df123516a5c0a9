package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.continuous.Continuous;
import dev.exactdraw.law.continuous.Curve;
import dev.exactdraw.law.continuous.Edge;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.rounding.RoundedCurve;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.ErrorFunction;
import dev.exactdraw.real.ball.Tails;
import dev.exactdraw.real.doubledouble.RoughFunctions;
import dev.exactdraw.real.doubledouble.StandardNormal;
import org.jspecify.annotations.Nullable;

/**
 * The inverse Gaussian law. With s = √(shape/v), a = s (v/mean − 1) and b = s (v/mean + 1), G is
 * Φ(a) + Φ′(a) R(b), where R is Mills' ratio. In that form nothing overflows.
 */
public record InverseGaussian(Real mean, Real shape) implements Curve {
  public static final Family FAMILY =
      Catalogue.family("inverse_gaussian", "mean shape step?")
          .about("Wald's law, with variance mean^3/shape.", "inverse_gaussian(1, 3)")
          .support("from 0")
          .limits("mean > 0, shape > 0")
          .examples("inverse_gaussian(%r, %r, step=%s)", "inverse_gaussian(%r, %R)")
          .madeBy(a -> of(a.get(0), a.get(1), a.optional(2)));

  public static Distribution of(Real mean, Real shape, @Nullable Real step) {
    InverseGaussian curve =
        new InverseGaussian(
            Parameter.of(FAMILY, "mean", mean).positive(),
            Parameter.of(FAMILY, "shape", shape).positive());
    // The tail falls as √(shape/v) until v is near mean²/shape, and then exponentially.
    double tail = Math.min(2 * mean.log2() - shape.log2(), shape.log2() + 128);
    return Continuous.of(FAMILY, curve, step, mean, shape)
        .reaching(Math.max(Math.min(mean.log2(), shape.log2() + 128), tail) + 10);
  }

  @Override
  public Tails tails(Edge v, int precision) {
    Ball rough = shape.enclose(32).divide(v.enclose(32)).sqrt();
    Ball past = v.minus(mean).per(mean, 32).multiply(rough);
    boolean far = past.isPositive() && past.log2() > 29;
    // The upper tail is Φ′(a) (R(a) − R(b)), and b − a is 2 s.
    double cancelled = far ? 0 : Math.max(0, past.magnitude()) - rough.log2();
    int bits =
        precision
            + (past.isNegative() && past.magnitude() > 1 ? 0 : (int) Math.max(0, cancelled))
            + 8;
    int work = bits + GUARD;
    Ball s = shape.enclose(work).divide(v.enclose(work)).sqrt();
    Ball a = v.minus(mean).per(mean, work).multiply(s);
    Ball b = v.per(mean, work).add(1).multiply(s);
    Tails normal = ErrorFunction.normal(a, bits);
    Ball second = ErrorFunction.density(a).multiply(ErrorFunction.mills(b, bits));
    return new Tails(normal.lower().add(second), normal.upper().subtract(second));
  }

  @Override
  public DoubleDoubleCdf tier(Edges edges) {
    return new Tier(
        edges.per(mean.doubleDouble()), shape.doubleDouble().divide(mean.doubleDouble()));
  }

  /** In units of the mean. */
  private static final class Tier extends RoundedCurve {
    private final DoubleDouble shape;
    private final double closeness;

    Tier(Edges edges, DoubleDouble shape) {
      super(edges);
      this.shape = shape;
      closeness = Math.max(0x1p-40, Math.min(0x1p-6, edges.widthNear(1) * Math.sqrt(shape.hi())));
    }

    @Override
    protected DoubleDouble cdf(DoubleDouble z, double share) {
      DoubleDouble s = shape.divide(z).sqrt();
      return at(z.add(-1).multiply(s), z.add(1).multiply(s));
    }

    private static DoubleDouble at(DoubleDouble a, DoubleDouble b) {
      return StandardNormal.cdf(a).add(StandardNormal.density(a).multiply(StandardNormal.mills(b)));
    }

    /** Solves for a, in which the density is Φ′(a) (1 − a/b), and G lies from Φ(a) to 2 Φ(a). */
    @Override
    protected double quantile(double u) {
      double high = RoughFunctions.normalQuantile(u);
      double low = RoughFunctions.normalQuantile(0.5 * u);
      double start = high + (low - high) / (1 + 1.6 * Math.sqrt(shape.hi()));
      double a =
          RoughFunctions.solve(x -> tangent(x, u), start, low - 0x1p-20, high + 0x1p-20, closeness);
      double sum = Math.abs(a) + Math.sqrt(a * a + 4 * shape.hi());
      double ratio = sum * sum / (4 * shape.hi());
      return a < 0 ? 1 / ratio : ratio;
    }

    private RoughFunctions.Tangent tangent(double a, double u) {
      double b = Math.sqrt(a * a + 4 * shape.hi());
      double gap = a < 0 ? b - a : 4 * shape.hi() / (a + b);
      return new RoughFunctions.Tangent(
          at(DoubleDouble.of(a), DoubleDouble.of(b)).hi() - u,
          Math.exp(-0.5 * a * a) * gap / (b * Math.sqrt(2 * Math.PI)),
          -a - (a + b) / (b * b));
    }
  }

  @Override
  public Parameter least() {
    return ZERO;
  }

  @Override
  public Ball centre(int precision) {
    return mean.enclose(precision)
        .divide(mean.enclose(precision).divide(shape.enclose(precision)).add(1));
  }

  @Override
  public Ball spread() {
    return centre(64).divide(shape.enclose(64).divide(mean.enclose(64)).add(1).sqrt());
  }
}
