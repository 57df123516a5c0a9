package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Named;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.PointTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the mass on one value. Another family gives one too, as for {@code poisson(0)}. */
public final class Constant extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("constant", "value step?")
          .about("Always the same value.", "constant(7)")
          .support("value")
          .limits("an integer, or a multiple of step")
          .examples("constant(%i)")
          .madeBy(
              a ->
                  a.isOneOfSeveral() && a.optional(1) == null
                      ? part(a.get(0))
                      : of(a.get(0), a.optional(1)));

  private final BigInteger x;
  private final Object[] parameters;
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

  private Constant(Family family, BigInteger x, Grid grid, Step kind, Object... parameters) {
    super(family, kind == Step.OF_FAMILY ? BigInteger.ZERO : x, grid);
    this.x = x;
    this.kind = kind;
    this.parameters = parameters;
  }

  /** The law of a family on 0, 1, … whose parameters leave only x. It keeps that family's text. */
  static Distribution within(Family family, BigInteger x, Object... parameters) {
    return new Constant(family, x, StepGrid.INTEGERS, Step.OF_FAMILY, parameters);
  }

  /** Without a step the value must be an integer. */
  public static Distribution of(Real value, @Nullable Real step) {
    Parameter parameter = Parameter.of(FAMILY, "value", value);
    return step == null
        ? new Constant(FAMILY, parameter.integer(), StepGrid.INTEGERS, Step.OPEN, value)
        : on(parameter, Parameter.of(FAMILY, "step", step).grid(), Step.GIVEN);
  }

  /** A part of a mixture, which may be any number until it takes on the mixture's grid. */
  private static Distribution part(Real value) {
    return new Constant(FAMILY, BigInteger.ZERO, StepGrid.INTEGERS, Step.OPEN, value);
  }

  private static Constant on(Parameter value, Grid grid, Step kind) {
    BigInteger x = grid instanceof StepGrid steps ? value.multipleOf(steps) : value.roundedOn(grid);
    if (grid instanceof DoubleGrid && Math.abs(x.longValue()) == DoubleGrid.INFINITY) {
      throw value.refused("a finite double, up to about 1.8e308 in size");
    }
    return new Constant(FAMILY, x, grid, kind, value.value());
  }

  boolean hasOwnStep() {
    return kind != Step.OPEN;
  }

  Constant on(Grid grid) {
    return hasOwnStep()
        ? this
        : on(Parameter.of(Mixture.FAMILY, FAMILY.name(), (Real) parameters[0]), grid, kind);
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
    return PointTier.of(grid(), x);
  }

  @Override
  protected List<?> arguments() {
    return kind == Step.GIVEN
        ? List.of(parameters[0], new Named("step", Real.of(step())))
        : List.of(parameters);
  }
}
