package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;

/** Masses in proportion to q^|x|, with q = exp(−1 / scale): P(X ≥ d) = q^d / (1 + q) for d ≥ 1. */
public final class DiscreteLaplace extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("discrete_laplace", "scale")
          .about("The integers in proportion to exp(-|x| / scale).", "discrete_laplace(2)")
          .support("all integers")
          .limits("scale > 0")
          .examples("discrete_laplace(%R)")
          .madeBy(a -> of(a.get(0)));

  private final Real scale;

  private DiscreteLaplace(Real scale) {
    super(FAMILY, null);
    this.scale = scale;
  }

  public static Distribution of(Real scale) {
    return new DiscreteLaplace(Parameter.of(FAMILY, "scale", scale).positive());
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int work = precision + GUARD;
    Ball logRatio = Ball.of(-1, work).divide(scale.enclose(work));
    Ball distance = Ball.of(x.signum() < 0 ? x.negate() : x.add(BigInteger.ONE), work);
    Ball tail = logRatio.multiply(distance).exp().divide(logRatio.exp().add(1));
    return x.signum() < 0 ? Tails.ofLower(tail) : Tails.ofUpper(tail);
  }

  @Override
  public Landmark landmark() {
    return Landmark.of(bits -> Ball.of(0, bits), scale.enclose(64));
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    DoubleDouble logRatio = DoubleDouble.of(-1.0).divide(scale.doubleDouble());
    DoubleDouble total = DoubleDoubleMath.exp(logRatio).add(1);
    return DoubleDoubleCdf.of(
        x -> {
          DoubleDouble tail =
              DoubleDoubleMath.exp(logRatio.multiply(DoubleDouble.of(x < 0 ? -x : x + 1)))
                  .divide(total);
          return x < 0 ? tail : tail.complement();
        },
        u ->
            u < 0.5
                ? 1 - Math.log(u * total.hi()) / logRatio.hi()
                : Math.log((1 - u) * total.hi()) / logRatio.hi());
  }

  @Override
  protected List<?> arguments() {
    return List.of(scale);
  }
}
