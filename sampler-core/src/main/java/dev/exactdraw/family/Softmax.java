package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.law.Weighted;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.DoubleDoubleMath;
import dev.exactdraw.real.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The index x in proportion to exp(score). A null score masks its entry. */
public final class Softmax extends Weighted {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("softmax", "s?…")
          .about("An index in proportion to exp(score).", "softmax(1.5, 0, -2)")
          .support("an index from 0")
          .limits("-inf masks an entry")
          .examples("softmax(%r, -inf, -%r, %p)")
          .madeBy(a -> of(a.all()));

  private final @Nullable Real[] scores;

  /** About the greatest score. It is taken off all of them, so that no weight overflows. */
  private final Real shift;

  private Softmax(@Nullable Real[] scores, Real shift) {
    super(FAMILY, scores.length, i -> scores[i] != null);
    this.scores = scores;
    this.shift = shift;
  }

  public static Distribution of(@Nullable Real[] scores) {
    Weights.requireCount(FAMILY.name(), scores.length);
    @Nullable Real[] copy = scores.clone();
    Real greatest = null;
    for (Real score : copy) {
      if (score != null && (greatest == null || exceeds(score, greatest))) {
        greatest = score;
      }
    }
    if (greatest == null) {
      throw new ParameterException(
          FAMILY.name(), "scores", "are all -inf, but at least one must be finite");
    }
    return new Softmax(copy, greatest);
  }

  private static boolean exceeds(Real score, Real other) {
    DoubleDouble difference = score.doubleDouble().subtract(other.doubleDouble());
    return difference.radius() < 0x1p-20
        ? difference.hi() > 0
        : difference(score, other, 32).doubleValue() > 0;
  }

  private static Ball difference(Real score, Real other, int precision) {
    int work = precision + Math.max(integerBits(score), integerBits(other));
    return score.enclose(work).subtract(other.enclose(work));
  }

  @Override
  protected Ball weight(int index, int precision) {
    return difference(score(index), shift, precision).withPrecision(precision + 64).exp();
  }

  @Override
  protected DoubleDouble doubleDoubleWeight(int index) {
    return DoubleDoubleMath.exp(score(index).doubleDouble().subtract(shift.doubleDouble()));
  }

  private Real score(int index) {
    return Objects.requireNonNull(scores[index]);
  }

  @Override
  protected List<?> arguments() {
    return Arrays.stream(scores).map(score -> Objects.toString(score, "-inf")).toList();
  }
}
