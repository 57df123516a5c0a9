package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the generalized Pareto and extreme value laws share: h = (1 + shape·z)^(−1/shape), which is
 * exp(−z) at shape 0.
 *
 * @param end where 1 + shape·z is 0, or null at shape 0
 */
public record ExtremeValue(Real location, Real scale, Real shape, @Nullable Parameter end) {
  public static ExtremeValue of(Family family, Real location, Real scale, Real shape) {
    Parameter.of(family, "scale", scale).positive();
    if (Parameter.of(family, "shape", shape).sign(shape, "0 or clear of 0") == 0) {
      return new ExtremeValue(location, scale, shape, null);
    }
    Real end = location.subtract(scale.divide(shape));
    return new ExtremeValue(
        location, scale, shape, Parameter.of(family, "location - scale/shape", end));
  }

  /** The end, if the shape has this sign. */
  public @Nullable Parameter endIf(int sign) {
    return end != null && shape.signum() == sign ? end : null;
  }

  /** Encloses log h, with its relative precision. */
  public Ball logPower(Edge v, int precision) {
    Ball z = v.minus(location).per(scale, precision);
    if (end == null) {
      return z.negate();
    }
    Ball xi = shape.enclose(precision);
    Ball product = z.multiply(xi);
    Ball log =
        product.doubleValue() > -0.5
            ? product.log1p()
            : v.minus(end.value()).per(scale, precision).multiply(xi).log();
    return log.divide(xi).negate();
  }

  /** The tier of a CDF that is this function of h, where log h is roughly that of u. */
  public DoubleDoubleCdf tier(
      Edges edges, UnaryOperator<DoubleDouble> ofPower, DoubleUnaryOperator logPowerAt) {
    Edges standard = edges.from(location).per(scale.doubleDouble());
    if (end == null) {
      return standard.closed(
          z -> ofPower.apply(DoubleDoubleMath.exp(z.negate())), u -> -logPowerAt.applyAsDouble(u));
    }
    DoubleDouble xi = shape.doubleDouble();
    DoubleDouble exponent = DoubleDouble.ONE.divide(xi).negate();
    return standard.closed(
        z ->
            ofPower.apply(
                DoubleDoubleMath.exp(DoubleDoubleMath.log1p(z.multiply(xi)).multiply(exponent))),
        u -> Math.expm1(-xi.hi() * logPowerAt.applyAsDouble(u)) / xi.hi());
  }

  /** Rounds the curve, and refuses it if its values would not fit. */
  public Distribution rounded(Family family, Curve curve, @Nullable Real step) {
    double xi = shape.doubleValue();
    // In 2^64 draws, −log h reaches about 45 and, for the extreme value law, −4.
    double tail = xi > 0 ? 64 * xi : curve.least() == null ? -5.5 * xi : 0;
    double bulk = Math.max(BasicLaw.integerBits(location), scale.log2() + 6) + 1;
    return Continuous.of(family, curve, step, location, scale, shape)
        .reaching(bulk)
        .withTailReaching(scale.log2() + 7 + tail, "shape", shape);
  }
}
