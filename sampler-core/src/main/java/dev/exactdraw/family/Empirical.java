package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.DoubleDoubleCdf;
import dev.exactdraw.distribution.Landmark;
import dev.exactdraw.distribution.Ranks;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.grid.Grid;
import dev.exactdraw.grid.StepGrid;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.law.tier.SparseTier;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.ball.Tails;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each listed decimal alike, on the greatest step of 1, 0.1, 0.01, … that divides them all. */
public final class Empirical extends BasicLaw {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("empirical", "v…")
          .about("Each listed value alike.", "empirical(2.5, 7, 2.5, -1)")
          .support("the values listed")
          .limits("terminating decimals")
          .examples("empirical(%i, -%i.5, %n, 7, 7)")
          .examplesOnBalls("empirical(%r, -%R, %p/1e9)")
          .madeBy(a -> of(a.all()));

  /** Enough for any double. */
  private static final int MOST_DIGITS = 400;

  private final Real[] listed;

  /** The distinct x, in rising order, and how many listed values lie below each and after all. */
  private final List<BigInteger> values;

  private final int[] below;

  private Empirical(Real[] listed, BigInteger[] sorted, Grid grid) {
    super(FAMILY, sorted[0], grid);
    this.listed = listed;
    below =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || !sorted[i].equals(sorted[i - 1]))
            .toArray();
    values = IntStream.range(0, below.length - 1).mapToObj(i -> sorted[below[i]]).toList();
    Real[] counts = new Real[values.size()];
    Arrays.setAll(counts, i -> Real.of(below[i + 1] - below[i]));
    drawOn(Ranks.of(Categorical.of(counts), values));
  }

  public static Distribution of(Real... listed) {
    if (listed.length < 1 || listed.length > Limits.WEIGHTS) {
      throw new ParameterException(
          FAMILY.name(),
          "values",
          "must number from 1 to " + Limits.WEIGHTS + ", but there are " + listed.length);
    }
    BigDecimal[] decimals = new BigDecimal[listed.length];
    int places = 0;
    for (int i = 0; i < listed.length; i++) {
      BigDecimal decimal = listed[i].toDecimal().orElse(null);
      if (decimal == null
          || decimal.scale() > MOST_DIGITS
          || decimal.precision() - decimal.scale() > MOST_DIGITS) {
        throw Parameter.of(FAMILY, "v" + i, listed[i])
            .refused(
                "a terminating decimal with at most "
                    + MOST_DIGITS
                    + " digits on each side of the point");
      }
      decimals[i] = decimal;
      places = Math.max(places, decimal.scale());
    }
    BigInteger[] sorted = new BigInteger[listed.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = decimals[i].setScale(places).unscaledValue();
    }
    Arrays.sort(sorted);
    return new Empirical(listed.clone(), sorted, StepGrid.of(BigDecimal.valueOf(1, places)));
  }

  /** How many distinct values are at most x. */
  private int ranksUpTo(BigInteger x) {
    int found = Collections.binarySearch(values, x);
    return found < 0 ? -found - 1 : found + 1;
  }

  @Override
  protected Tails tails(BigInteger x, int precision) {
    int upTo = below[ranksUpTo(x)];
    return new Tails(
        Ball.of(upTo, precision).divide(listed.length),
        Ball.of(listed.length - upTo, precision).divide(listed.length));
  }

  @Override
  public BigInteger last() {
    return values.get(values.size() - 1);
  }

  @Override
  public @Nullable BigInteger nextPossible(BigInteger x) {
    int rank = ranksUpTo(x.subtract(BigInteger.ONE));
    return rank < values.size() ? values.get(rank) : null;
  }

  @Override
  public Landmark landmark() {
    int count = values.size();
    return new Landmark(
        values.get(count / 2), values.get(3 * count / 4).subtract(values.get(count / 4)));
  }

  /** It serves this law within another. */
  @Override
  protected DoubleDoubleCdf createDoubleDoubleCdf() {
    return grid().fitsWord(values.get(0)) && grid().fitsWord(last())
        ? new SparseTier(Objects.requireNonNull(ranks()))
        : DoubleDoubleCdf.NONE;
  }

  @Override
  protected List<?> arguments() {
    return List.of(listed);
  }
}
