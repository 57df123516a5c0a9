package dev.exactdraw.law;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A continuous law with CDF G, rounded to the nearest multiple of a step: F(x) = G((x + ½) step).
 */
public abstract class Continuous extends BasicLaw {
  private static final long serialVersionUID = 1L;

  private final Real[] parameters;
  private final Real stepSize;

  protected Continuous(
      Family family, @Nullable BigInteger lowerBound, Real step, Real... parameters) {
    super(family, lowerBound, Parameter.of(family, "step", step).step());
    this.parameters = parameters;
    this.stepSize = step;
  }

  /** Encloses (x + ½) step. */
  protected final Ball edge(BigInteger x, int precision) {
    return Ball.of(x.shiftLeft(1).add(BigInteger.ONE), precision)
        .scaleByTwo(-1)
        .multiply(stepSize.enclose(precision));
  }

  /** Encloses (x + ½) step. */
  protected final DoubleDouble edge(long x) {
    return DoubleDouble.of(2 * x + 1).multiply(stepSize.doubleDouble()).multiply(0.5);
  }

  protected final DoubleDouble doubleDoubleStep() {
    return stepSize.doubleDouble();
  }

  /** A tier from G and an approximate inverse, for a law that starts at the lower bound. */
  protected final DoubleDoubleCdf rounded(
      UnaryOperator<DoubleDouble> cdf, DoubleUnaryOperator quantile) {
    BigInteger first = first();
    if (first != null && first.bitLength() > 63) {
      return DoubleDoubleCdf.NONE;
    }
    long least = first == null ? Long.MIN_VALUE : first.longValue();
    double stepsPerUnit = 1 / stepSize.doubleValue();
    return DoubleDoubleCdf.of(
        x -> x < least ? DoubleDouble.ZERO : cdf.apply(edge(x)),
        u -> quantile.applyAsDouble(u) * stepsPerUnit + 0.5);
  }

  /** A landmark from a centre and a spread that are values, not numbers of steps. */
  protected final Landmark inSteps(IntFunction<Ball> centre, Ball spread) {
    return Landmark.of(
        bits -> centre.apply(bits).divide(stepSize.enclose(bits)),
        spread.divide(stepSize.enclose(64)));
  }

  /**
   * Refuses the law if its values reach 2^bits, and that is past the limit when counted in steps.
   */
  public final Continuous reaching(double bits) {
    Parameter.of(name, "step", stepSize).requireValuesFit(bits - stepSize.log2());
    return this;
  }

  /** The same, where it is this parameter that carries the tail so far. */
  public final Continuous withTailReaching(double bits, String parameter, Real value) {
    Parameter.of(name, parameter, value).requireTailFits(bits - stepSize.log2());
    return this;
  }

  /** The bits that a quotient by {@code narrow} of a difference with {@code large} can cancel. */
  protected static int cancelledBits(double large, Real narrow) {
    return (int) Math.max(0, large - narrow.log2()) + 2 * GUARD;
  }

  @Override
  protected final List<?> arguments() {
    return Stream.concat(Arrays.stream(parameters), Stream.of("step=" + stepSize)).toList();
  }
}
