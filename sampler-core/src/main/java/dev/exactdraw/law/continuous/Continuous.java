package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.distribution.Pearson;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Named;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.Range;
import dev.exactdraw.law.rounding.Edges;
import dev.exactdraw.law.tier.PointTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A continuous law with CDF G, rounded to a grid: F(x) = G(edge(x) − shift). */
public final class Continuous extends BasicLaw {
  private static final long serialVersionUID = 1L;

  private static final BigInteger INFINITY = BigInteger.valueOf(DoubleGrid.INFINITY);
  private static final BigInteger MINUS_INFINITY = INFINITY.negate();

  /** Values that reach no more bits than this, by a family's estimate, are finite doubles. */
  private static final int SAFE_BITS = 900;

  private final Family family;
  private final Curve curve;
  private final @Nullable Real shift;
  private final Object[] shown;
  private final @Nullable BigInteger first;
  private final @Nullable BigInteger last;

  private Continuous(
      Family family,
      Curve curve,
      Grid grid,
      @Nullable Real shift,
      @Nullable BigInteger least,
      Object[] shown) {
    super(family, least, grid);
    this.family = family;
    this.curve = curve;
    this.shift = shift;
    this.shown = shown;
    Parameter greatest = shifted(curve.greatest(), family, shift);
    first = least == null && !hasStep() ? MINUS_INFINITY : least;
    last =
        greatest == null
            ? (hasStep() ? null : INFINITY)
            : Range.greater(first, greatest.roundedDownOn(grid));
  }

  /**
   * Rounds a curve to a grid.
   *
   * @param step null for the doubles
   * @param shown the arguments in the law's text, but for the step
   */
  public static Continuous of(Family family, Curve curve, @Nullable Real step, Object... shown) {
    Grid grid = step == null ? DoubleGrid.DOUBLES : Parameter.of(family, "step", step).grid();
    return new Continuous(family, curve, grid, null, rounded(curve.least(), grid), shown);
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut: any other 0 is rounded.
  private static @Nullable BigInteger rounded(@Nullable Parameter least, Grid grid) {
    return least == null ? null : least == Curve.ZERO ? BigInteger.ZERO : least.roundedOn(grid);
  }

  private static @Nullable Parameter shifted(
      @Nullable Parameter end, Family family, @Nullable Real shift) {
    return end == null || shift == null
        ? end
        : Parameter.of(family, end.name() + " + by", end.value().add(shift));
  }

  /** Whether this is a law of a continuous family itself, and not one that is shifted. */
  public boolean isOfAFamily() {
    return shift == null;
  }

  /** This law, moved before it is rounded. */
  public Continuous shifted(Family combinator, Real by) {
    BigInteger least = rounded(shifted(curve.least(), combinator, by), grid());
    return new Continuous(combinator, curve, grid(), by, least, new Object[] {this, by})
        .withTailReaching(integerBits(by) + 1, "by", by);
  }

  /** Refuses the law if its values reach 2^bits, and its grid cannot hold that. */
  public Continuous reaching(double bits) {
    if (grid() instanceof StepGrid steps) {
      Parameter.of(family, "step", steps.size()).requireValuesFit(bits - steps.size().log2());
    } else if (!(bits < SAFE_BITS) && isOftenInfinite()) {
      throw new ParameterException(family.name(), "the values", tooLarge("would be"));
    }
    return this;
  }

  /** The same, where it is this parameter that carries the tail so far. */
  public Continuous withTailReaching(double bits, String parameter, Real value) {
    if (grid() instanceof StepGrid steps) {
      Parameter.of(family, parameter, value).requireTailFits(bits - steps.size().log2());
    } else if (!(bits < SAFE_BITS) && isOftenInfinite()) {
      throw new ParameterException(
          family.name(), parameter, tooLarge("is " + Excerpt.of(value) + ", which puts values"));
    }
    return this;
  }

  private static String tooLarge(String start) {
    return start
        + " past the greatest double, about 1.8e308, more than once in 2^64 draws. With a step, values"
        + " may be larger";
  }

  private boolean isOftenInfinite() {
    Ball infinite = cdf(MINUS_INFINITY, 96).add(survival(INFINITY.subtract(BigInteger.ONE), 96));
    return infinite.magnitude() > -64;
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    return curve.tails(edge(x), precision);
  }

  private Edge edge(BigInteger x) {
    return new Edge(grid(), x, shift == null ? List.of() : List.of(shift));
  }

  @Override
  public boolean hasDensityEquation() {
    return curve instanceof Curve.OfPearson;
  }

  @Override
  public Pearson densityEquation(BigInteger x) {
    return ((Curve.OfPearson) curve).equation(edge(x));
  }

  @Override
  public @Nullable BigInteger first() {
    return first;
  }

  @Override
  public @Nullable BigInteger last() {
    return last;
  }

  @Override
  public Landmark landmark() {
    IntFunction<Ball> centre =
        bits -> shift == null ? curve.centre(bits) : curve.centre(bits).add(shift.enclose(bits));
    if (grid() instanceof StepGrid steps) {
      return Landmark.of(
          bits -> centre.apply(bits).divide(steps.size().enclose(bits)),
          curve.spread().divide(steps.size().enclose(64)));
    }
    double value = centre.apply(64).doubleValue();
    double size = Math.abs(value);
    return new Landmark(
        BigInteger.valueOf(finiteOrdinal(value)),
        BigInteger.valueOf(
            finiteOrdinal(size + curve.spread().doubleValue()) - finiteOrdinal(size)));
  }

  private static long finiteOrdinal(double value) {
    return Double.isFinite(value) ? DoubleGrid.ordinal(value) : 0;
  }

  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    if (first != null && first.equals(last)) {
      return PointTier.of(grid(), first);
    }
    long from = Range.word(first, Long.MIN_VALUE);
    long to = Range.word(last, Long.MAX_VALUE);
    if (from == Long.MAX_VALUE || to == Long.MIN_VALUE) {
      return DoubleDoubleCdf.NONE;
    }
    Edges edges = new Edges(grid(), from, to, null, null);
    return curve.tier(shift == null ? edges : edges.from(shift));
  }

  @Override
  protected List<?> arguments() {
    List<Object> arguments = new ArrayList<>(List.of(shown));
    if (shift == null && grid() instanceof StepGrid steps) {
      arguments.add(new Named("step", steps.size()));
    }
    return arguments;
  }
}
