package dev.exactdraw.family;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.ParameterException;
import dev.exactdraw.law.Weighted;
import dev.exactdraw.law.Weights;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.DoubleDouble;
import dev.exactdraw.real.Real;
import java.util.List;
import java.util.stream.IntStream;

/** The index x in proportion to its weight. With labels, the value is the label. */
public final class Categorical extends Weighted {
  private static final long serialVersionUID = 1L;

  public static final Family FAMILY =
      Catalogue.family("categorical", "w…")
          .about(
              "An index or a label, in proportion to its weight.",
              "categorical(\"sunny\": 5, \"rainy\": 4)")
          .support("an index from 0, or its label")
          .limits("weights >= 0, not all 0")
          .examples("categorical(%r, 0, %r, %p, %R)", "categorical(\"a, b\": %r, \"\"\"?\": %r)")
          .madeBy(a -> labelled(a.labels(), a.all()));

  private final Real[] weights;
  private final List<String> labels;

  private Categorical(List<String> labels, Real[] weights) {
    super(FAMILY, weights.length, i -> weights[i].signum() > 0);
    this.weights = weights;
    this.labels = labels;
  }

  public static Distribution of(Real... weights) {
    return labelled(List.of(), weights);
  }

  /** Takes a label for each weight, or none. */
  public static Distribution labelled(List<String> labels, Real... weights) {
    if (!labels.isEmpty() && labels.size() != weights.length) {
      throw new ParameterException(
          FAMILY.name(),
          "weights",
          "must number as many as the labels, %s, but there are %s"
              .formatted(labels.size(), weights.length));
    }
    Real[] copy = weights.clone();
    Weights.require(FAMILY.name(), copy);
    Weights.requireComparable(FAMILY.name(), copy);
    return new Categorical(List.copyOf(labels), copy);
  }

  @Override
  protected Ball weight(int index, int precision) {
    return weights[index].enclose(precision);
  }

  @Override
  protected DoubleDouble doubleDoubleWeight(int index) {
    return weights[index].doubleDouble();
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  @Override
  protected List<?> arguments() {
    return labels.isEmpty()
        ? List.of(weights)
        : IntStream.range(0, weights.length)
            .mapToObj(i -> '"' + labels.get(i).replace("\"", "\"\"") + "\": " + weights[i])
            .toList();
  }
}
