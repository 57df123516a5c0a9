package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Rationals;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** All the mass on one value. */
public final class Constant extends Family {
  private static final long serialVersionUID = 1L;

  private final Real value;
  private final BigInteger x;
  private final boolean ownStep;

  private Constant(Real value, BigInteger x, BigDecimal step, boolean ownStep) {
    super(x, step);
    this.value = value;
    this.x = x;
    this.ownStep = ownStep;
  }

  /** Without a step the value must be an integer. */
  public static Distribution of(Real value, @Nullable Real step) {
    Parameter parameter = Parameter.of("constant", "value", value);
    return step == null
        ? new Constant(value, parameter.integer(), BigDecimal.ONE, false)
        : onStep(parameter, Parameter.of("constant", "step", step).step(), true);
  }

  /** A part of a mixture, which may be any decimal until it takes on the mixture's step. */
  public static Distribution part(Real value) {
    Parameter parameter = Parameter.of("constant", "value", value);
    int places =
        value
            .toDecimal()
            .orElseThrow(() -> parameter.refused("a multiple of the mixture's step"))
            .scale();
    return onStep(parameter, BigDecimal.ONE.scaleByPowerOfTen(-places), false);
  }

  private static Constant onStep(Parameter value, BigDecimal step, boolean ownStep) {
    BigFraction steps = value.rational().divide(Rationals.of(step));
    if (!Rationals.isInteger(steps)) {
      throw value.refused("a multiple of the step, " + Excerpt.of(step.toPlainString()));
    }
    value.requireValuesFit(steps.getNumerator().bitLength());
    return new Constant(value.value(), steps.getNumerator(), step, ownStep);
  }

  boolean hasOwnStep() {
    return ownStep;
  }

  Constant withStep(BigDecimal step) {
    return onStep(Parameter.of("mixture", "constant", value), step, ownStep);
  }

  static Tails tails(BigInteger value, BigInteger x, int precision) {
    return Tails.ofLower(Ball.of(x.compareTo(value) < 0 ? 0 : 1, precision));
  }

  @Override
  Tails tails(BigInteger at, int precision) {
    return tails(x, at, precision);
  }

  @Override
  public BigInteger last() {
    return x;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return Uniform.doubleDoubleCdf(x, x);
  }

  @Override
  public String toString() {
    return ownStep ? call("constant", value, "step=" + Real.of(step())) : call("constant", value);
  }
}
