package dev.exactdraw.family;

import dev.exactdraw.grammar.CompoundText;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.grammar.Usage;
import dev.exactdraw.grammar.Vocabulary;
import dev.exactdraw.internal.Limits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every family that text can name. */
public enum Catalogue implements Vocabulary {
  BUILT_IN;

  /** Apart, because each family names the catalogue as it loads. */
  private static final class Listed {
    static final Map<String, Family> FAMILIES =
        index(
            Constant.FAMILY,
            Bernoulli.FAMILY,
            Uniform.FAMILY,
            Categorical.FAMILY,
            Softmax.FAMILY,
            Geometric.FAMILY,
            Poisson.FAMILY,
            Binomial.FAMILY,
            NegativeBinomial.FAMILY,
            Hypergeometric.FAMILY,
            BetaBinomial.FAMILY,
            Zipf.FAMILY,
            Zeta.FAMILY,
            Logarithmic.FAMILY,
            DiscreteLaplace.FAMILY,
            DiscreteGaussian.FAMILY,
            Empirical.FAMILY,
            UniformReal.FAMILY,
            Normal.FAMILY,
            Exponential.FAMILY,
            Lognormal.FAMILY,
            Gamma.FAMILY,
            Beta.FAMILY,
            Weibull.FAMILY,
            Pareto.FAMILY,
            Triangular.FAMILY,
            Pert.FAMILY,
            Laplace.FAMILY,
            Logistic.FAMILY,
            Cauchy.FAMILY,
            Gumbel.FAMILY,
            StudentT.FAMILY,
            ChiSquared.FAMILY,
            FisherF.FAMILY,
            InverseGaussian.FAMILY,
            GeneralizedPareto.FAMILY,
            GeneralizedExtremeValue.FAMILY,
            Truncated.FAMILY,
            Clamped.FAMILY,
            Shifted.FAMILY,
            Mixture.FAMILY);

    private static Map<String, Family> index(Family... families) {
      Map<String, Family> byName = new LinkedHashMap<>();
      for (Family family : families) {
        byName.put(family.name(), family);
      }
      return Collections.unmodifiableMap(byName);
    }
  }

  static Family.Builder family(String name, String parameters) {
    return new Family.Builder(BUILT_IN, name, parameters);
  }

  @Override
  public Map<String, Family> byName() {
    return Listed.FAMILIES;
  }

  /** The families, and then the calls that make several draws as one. */
  public static List<Usage> usages() {
    return Stream.concat(
            Listed.FAMILIES.values().stream().map(Family::usage), CompoundText.usages().stream())
        .toList();
  }

  /** The limits that all families share, a line each. */
  public static List<String> limits() {
    return List.of(
        "A parameter is exact: decimals, pi, + - * / ^, exp, log, sqrt. A step is a terminating decimal above 0.",
        "A continuous law is rounded once: to a multiple of its step or, with none, to the nearest double.",
        "Counts and integer bounds reach 2^%s, and decimal exponents +/-%s."
            .formatted(Limits.COUNT_BITS, Limits.DECIMAL_DIGITS),
        "A text has at most %s characters, %s weights and %s levels of brackets."
            .formatted(Limits.TEXT_LENGTH, Limits.WEIGHTS, Limits.TEXT_NESTING),
        "Combinators, and operations on irrational numbers, nest %s deep.".formatted(Limits.DEPTH),
        "Values have at most %s bits; a tail that would pass that is refused."
            .formatted(Limits.VALUE_BITS),
        "A range check stops at %s bits, and a draw at a working precision of %s."
            .formatted(Limits.COMPARISON_BITS, Limits.PRECISION_BITS));
  }
}
