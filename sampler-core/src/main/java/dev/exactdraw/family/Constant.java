package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the mass on one value. Another family gives one too, as for {@code poisson(0)}. */
public final class Constant extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("constant", "value step?")
          .support("value")
          .limits("an integer, or a multiple of step")
          .examples("constant(%i)")
          .madeBy(
              a ->
                  a.isOneOfSeveral() && a.optional(1) == null
                      ? part(a.get(0))
                      : of(a.get(0), a.optional(1)));

  private final BigInteger x;
  private final Real[] parameters;
  private final Step kind;

  /** Where the step comes from. */
  private enum Step {
    /** Another family's law has step 1. */
    OF_FAMILY,
    /** It is a parameter. */
    GIVEN,
    /** A mixture may replace it. */
    OPEN
  }

  private Constant(Family family, BigInteger x, BigDecimal step, Step kind, Real... parameters) {
    super(family, kind == Step.OF_FAMILY ? BigInteger.ZERO : x, step);
    this.x = x;
    this.kind = kind;
    this.parameters = parameters;
  }

  /** The law of a family on 0, 1, … whose parameters leave only x. It keeps that family's text. */
  static Distribution within(Family family, BigInteger x, Real... parameters) {
    return new Constant(family, x, BigDecimal.ONE, Step.OF_FAMILY, parameters);
  }

  /** Without a step the value must be an integer. */
  public static Distribution of(Real value, @Nullable Real step) {
    Parameter parameter = Parameter.of(FAMILY, "value", value);
    return step == null
        ? new Constant(FAMILY, parameter.integer(), BigDecimal.ONE, Step.OPEN, value)
        : onStep(parameter, Parameter.of(FAMILY, "step", step).step(), Step.GIVEN);
  }

  /** A part of a mixture, which may be any decimal until it takes on the mixture's step. */
  private static Distribution part(Real value) {
    Parameter parameter = Parameter.of(FAMILY, "value", value);
    int places =
        value
            .toDecimal()
            .orElseThrow(() -> parameter.refused("a multiple of the mixture's step"))
            .scale();
    return onStep(parameter, BigDecimal.ONE.scaleByPowerOfTen(-places), Step.OPEN);
  }

  private static Constant onStep(Parameter value, BigDecimal step, Step kind) {
    BigInteger steps = value.wholeSteps(step, RoundingMode.FLOOR);
    if (!steps.equals(value.wholeSteps(step, RoundingMode.CEILING))) {
      throw value.refused("a multiple of the step, " + Excerpt.of(step.toPlainString()));
    }
    value.requireValuesFit(steps.bitLength());
    return new Constant(FAMILY, steps, step, kind, value.value());
  }

  boolean hasOwnStep() {
    return kind != Step.OPEN;
  }

  Constant withStep(BigDecimal step) {
    return hasOwnStep()
        ? this
        : onStep(Parameter.of(Mixture.FAMILY, FAMILY.name(), parameters[0]), step, kind);
  }

  @Override
  protected Tails tails(BigInteger at, int precision) {
    return Tails.ofLower(Ball.of(at.compareTo(x) < 0 ? 0 : 1, precision));
  }

  @Override
  public BigInteger first() {
    return x;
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
  protected List<?> arguments() {
    return kind == Step.GIVEN
        ? List.of(parameters[0], "step=" + Real.of(step()))
        : List.of(parameters);
  }
}
