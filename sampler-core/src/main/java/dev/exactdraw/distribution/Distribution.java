package dev.exactdraw.distribution;

import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.ShortestDecimal;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A law over the integers x, given by enclosures of its CDF F. The value shown is x·step, or for a
 * continuous law with no step, the double whose ordinal is x.
 *
 * <p>Distributions are immutable, thread-safe and serializable; one that is reused builds a table.
 * The built-in ones come from {@code Distributions}. For a law of your own, extend this class and
 * implement {@link #encloseCdf}.
 *
 * <p>Serialization is for shipping a law inside a job, and another release may not read it. To keep
 * a built-in law, store its {@link #toString text}, and read that with {@code Distributions.parse}.
 */
public abstract class Distribution implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable BigInteger lowerBound;

  /** Null on the doubles. */
  private final @Nullable BigDecimal step;

  // Caches. Threads may race on them: each is immutable, and none changes a value.
  transient @Nullable CdfTable table;
  transient int drawsOffTable;
  transient @Nullable Pieces pieces;
  transient int drawsPastDoubleDoubles;
  private transient @Nullable DoubleDoubleCdf doubleDoubleCdf;
  private transient @Nullable Grid grid;
  private transient @Nullable Ranks ranks;

  /**
   * A law with step 1.
   *
   * @param lowerBound an x with no mass below it, or null for none. Whether it is at least 0 is
   *     part of the stream's definition.
   */
  protected Distribution(@Nullable BigInteger lowerBound) {
    this.lowerBound = lowerBound;
    this.step = BigDecimal.ONE;
  }

  /** A law whose value is x times a positive {@code step}. */
  protected Distribution(@Nullable BigInteger lowerBound, BigDecimal step) {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException("step must be above 0, but is " + step);
    }
    this.lowerBound = lowerBound;
    this.step = step.scale() < 0 ? step.setScale(0) : step;
  }

  @Internal
  protected Distribution(Grid grid, @Nullable BigInteger lowerBound) {
    this.lowerBound = lowerBound;
    this.step = grid instanceof StepGrid steps ? steps.step() : null;
    this.grid = grid;
  }

  /**
   * Returns a ball that contains F(x) = P(X ≤ x), and that narrows to it as {@code precision}
   * grows. It is asked only for x from the lower bound on, and from any thread.
   */
  protected abstract Ball encloseCdf(BigInteger x, int precision);

  /** Encloses P(X &gt; x). Override it so that a far upper tail can be truncated to. */
  protected Ball encloseSurvival(BigInteger x, int precision) {
    return encloseCdf(x, precision).complement();
  }

  /** Whether the values are multiples of a step. If not, they are doubles. */
  public final boolean hasStep() {
    return step != null;
  }

  /** The step of a law that {@link #hasStep has one}. */
  public final BigDecimal step() {
    if (step == null) {
      throw new IllegalStateException(Excerpt.of(this) + " gives doubles, and has no step");
    }
    return step;
  }

  @Internal
  public final Grid grid() {
    Grid known = grid;
    if (known == null) {
      known = step == null ? DoubleGrid.DOUBLES : StepGrid.of(step);
      grid = known;
    }
    return known;
  }

  public final Optional<BigInteger> lowerBound() {
    return Optional.ofNullable(lowerBound);
  }

  /** Returns x·step, with the digits of the step, or a double's shortest decimal. */
  public final BigDecimal valueOf(BigInteger x) {
    return step == null ? DoubleGrid.DOUBLES.value(x) : new BigDecimal(x).multiply(step);
  }

  /** The label of x, or its value as the commands print it. */
  @Internal
  public final String textOf(BigInteger x) {
    return textOf(valueOf(x));
  }

  /** The same, from {@link #valueOf the value of x}. */
  @Internal
  public final String textOf(BigDecimal value) {
    if (!labels().isEmpty()) {
      return labels().get(value.intValueExact());
    }
    return step == null ? ShortestDecimal.print(value) : value.toPlainString();
  }

  /** The labels of 0, 1, …, if the values are texts. */
  @Internal
  public List<String> labels() {
    return List.of();
  }

  /** Encloses P(X ≤ x), aiming at {@code precision} right bits. */
  public final Ball cdf(BigInteger x, int precision) {
    int side = sideOfSupport(x);
    return side == 0 ? encloseCdf(x, precision) : Ball.of(side > 0 ? 1 : 0, precision);
  }

  /** Encloses P(X &gt; x), aiming at {@code precision} right bits. */
  public final Ball survival(BigInteger x, int precision) {
    int side = sideOfSupport(x);
    return side == 0 ? encloseSurvival(x, precision) : Ball.of(side > 0 ? 0 : 1, precision);
  }

  /** −1 where F is known to be 0, 1 where it is known to be 1, and otherwise 0. */
  final int sideOfSupport(BigInteger x) {
    BigInteger first = first();
    BigInteger last = last();
    return first != null && x.compareTo(first) < 0
        ? -1
        : last != null && x.compareTo(last) >= 0 ? 1 : 0;
  }

  /** The stream format's canonical oracle, floor(2^bits · F(x) + τ). */
  public final BigInteger phi(BigInteger x, int bits) {
    if (bits < 0 || bits > Oracle.MOST_BITS) {
      throw new IllegalArgumentException(
          "bits must be from 0 to " + Oracle.MOST_BITS + ", but is " + bits);
    }
    return new Oracle(this, true).phi(x, bits);
  }

  /** Whether x has mass. For a user's own law, whether it is at least the lower bound. */
  public final boolean canGive(BigInteger x) {
    return x.equals(nextPossible(x));
  }

  /** No mass lies below this x. */
  @Internal
  public @Nullable BigInteger first() {
    return lowerBound;
  }

  /** No mass lies above this x. */
  @Internal
  public @Nullable BigInteger last() {
    return null;
  }

  /** The least value with mass from x on, or null if there is none. */
  @Internal
  public @Nullable BigInteger nextPossible(BigInteger x) {
    BigInteger last = last();
    return sideOfSupport(x) < 0 ? first() : last != null && x.compareTo(last) > 0 ? null : x;
  }

  /** Encloses P(from ≤ X ≤ to), from the tail that cancels less. A null end is open. */
  @Internal
  public Ball mass(@Nullable BigInteger from, @Nullable BigInteger to, int precision) {
    if (from == null) {
      return to == null ? Ball.of(1, precision) : cdf(to, precision);
    }
    BigInteger before = from.subtract(BigInteger.ONE);
    if (to == null) {
      return survival(before, precision);
    }
    if (to.compareTo(from) < 0) {
      return Ball.of(0, precision);
    }
    Ball below = cdf(before, precision);
    return below.doubleValue() < 0.5
        ? cdf(to, precision).subtract(below)
        : survival(before, precision).subtract(survival(to, precision));
  }

  /** Where a search should start. It is only a hint. */
  @Internal
  public Landmark landmark() {
    return new Landmark(lowerBound == null ? BigInteger.ZERO : lowerBound, BigInteger.ONE);
  }

  /** The double-double tier of this law. */
  @Internal
  public final DoubleDoubleCdf doubleDoubleCdf() {
    DoubleDoubleCdf known = doubleDoubleCdf;
    if (known == null) {
      known = createDoubleDoubleCdf();
      doubleDoubleCdf = known;
    }
    return known;
  }

  @Internal
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return DoubleDoubleCdf.NONE;
  }

  /** Whether finding an equal law that is already set up costs less than a draw from a new one. */
  @Internal
  public final boolean isWorthSharing() {
    DoubleDoubleCdf tier = doubleDoubleCdf();
    return tier == DoubleDoubleCdf.NONE || tier.isCostly();
  }

  /** Whether F is a constant plus a multiple of the integral of a density of Pearson's kind. */
  @Internal
  public boolean hasDensityEquation() {
    return false;
  }

  /** The equation of that density around edge(x), for an x from the first to before the last. */
  @Internal
  public Pearson densityEquation(BigInteger x) {
    throw new UnsupportedOperationException();
  }

  /** Where the fast tiers should draw in place of this law, if anywhere. */
  @Internal
  public final @Nullable Ranks ranks() {
    return ranks;
  }

  @Internal
  protected final void drawOn(Ranks ranked) {
    ranks = ranked;
  }

  /** The table, once reuse has paid for one. */
  @Internal
  public final @Nullable CdfTable table() {
    return table;
  }

  /** For a built-in law, text that parses back to the same stream. */
  @Override
  public String toString() {
    return getClass().getName();
  }
}
