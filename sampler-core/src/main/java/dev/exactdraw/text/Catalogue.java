package dev.exactdraw.text;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Bernoulli;
import dev.exactdraw.family.Beta;
import dev.exactdraw.family.BetaBinomial;
import dev.exactdraw.family.Binomial;
import dev.exactdraw.family.Categorical;
import dev.exactdraw.family.Constant;
import dev.exactdraw.family.DiscreteGaussian;
import dev.exactdraw.family.DiscreteLaplace;
import dev.exactdraw.family.Exponential;
import dev.exactdraw.family.Gamma;
import dev.exactdraw.family.Geometric;
import dev.exactdraw.family.Hypergeometric;
import dev.exactdraw.family.Logarithmic;
import dev.exactdraw.family.Lognormal;
import dev.exactdraw.family.Mixture;
import dev.exactdraw.family.NegativeBinomial;
import dev.exactdraw.family.Normal;
import dev.exactdraw.family.Pareto;
import dev.exactdraw.family.Poisson;
import dev.exactdraw.family.PowerLaw;
import dev.exactdraw.family.Softmax;
import dev.exactdraw.family.Truncated;
import dev.exactdraw.family.Uniform;
import dev.exactdraw.family.Weibull;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.internal.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every family that text can name. */
@Internal
public final class Catalogue {
  /** A line of {@code exactdraw list}. */
  public record Entry(String signature, String support, String limits) {}

  record Kind(
      Signature signature,
      String support,
      String limits,
      Function<Arguments, Distribution> factory) {}

  private static final Map<String, Kind> KINDS = new LinkedHashMap<>();
  private static final String COUNTS = "0, 1, ...";
  private static final String WEIGHTS = "weights >= 0, not all 0";
  private static final String FROM_ZERO = "0, step, ...";
  private static final String SHAPE_AND_SCALE = "shape > 0, scale > 0";

  static {
    add(
        "constant",
        "value step?",
        "value",
        "an integer, or a multiple of step",
        a -> Constant.of(a.get(0), a.optional(1)));
    add("bernoulli", "p", "0, 1", "0 <= p <= 1", a -> Bernoulli.of(a.get(0)));
    add(
        "uniform",
        "low high",
        "low ... high",
        "integers, low <= high",
        a -> Uniform.of(a.get(0), a.get(1)));
    add("categorical", "w…", "an index from 0", WEIGHTS, a -> Categorical.of(a.all()));
    add("softmax", "s…", "an index from 0", "-inf masks an entry", a -> Softmax.of(a.all()));
    add("geometric", "p", COUNTS, "0 < p <= 1", a -> Geometric.of(a.get(0)));
    add("poisson", "mean", COUNTS, "mean >= 0", a -> Poisson.of(a.get(0)));
    add(
        "binomial",
        "n p",
        "0 ... n",
        "integer n >= 0, 0 <= p <= 1",
        a -> Binomial.of(a.get(0), a.get(1)));
    add(
        "negative_binomial",
        "r p",
        COUNTS,
        "r > 0, 0 < p <= 1",
        a -> NegativeBinomial.of(a.get(0), a.get(1)));
    add(
        "hypergeometric",
        "population successes draws",
        "0 ... draws",
        "integers, 0 ... population",
        a -> Hypergeometric.of(a.get(0), a.get(1), a.get(2)));
    add(
        "beta_binomial",
        "n alpha beta",
        "0 ... n",
        "integer n >= 0, alpha > 0, beta > 0",
        a -> BetaBinomial.of(a.get(0), a.get(1), a.get(2)));
    add("zipf", "n s", "1 ... n", "integer n >= 1, s >= 0", a -> PowerLaw.zipf(a.get(0), a.get(1)));
    add("zeta", "s", "1, 2, ...", "s > 1 + 1/256", a -> PowerLaw.zeta(a.get(0)));
    add("logarithmic", "p", "1, 2, ...", "0 < p < 1", a -> Logarithmic.of(a.get(0)));
    add(
        "discrete_laplace",
        "scale",
        "all integers",
        "scale > 0",
        a -> DiscreteLaplace.of(a.get(0)));
    add(
        "discrete_gaussian",
        "mean sigma",
        "all integers",
        "sigma > 0",
        a -> DiscreteGaussian.of(a.get(0), a.get(1)));
    add(
        "normal",
        "mean sd step",
        "multiples of step",
        "sd > 0",
        a -> Normal.of(a.get(0), a.get(1), a.get(2)));
    add("exponential", "mean step", FROM_ZERO, "mean > 0", a -> Exponential.of(a.get(0), a.get(1)));
    add(
        "lognormal",
        "mu sigma step",
        FROM_ZERO,
        "sigma > 0",
        a -> Lognormal.of(a.get(0), a.get(1), a.get(2)));
    add(
        "gamma",
        "shape scale step",
        FROM_ZERO,
        SHAPE_AND_SCALE,
        a -> Gamma.of(a.get(0), a.get(1), a.get(2)));
    add(
        "beta",
        "alpha beta step",
        "0, step, ... 1",
        "alpha > 0, beta > 0",
        a -> Beta.of(a.get(0), a.get(1), a.get(2)));
    add(
        "weibull",
        "shape scale step",
        FROM_ZERO,
        SHAPE_AND_SCALE,
        a -> Weibull.of(a.get(0), a.get(1), a.get(2)));
    add(
        "pareto",
        "shape scale step",
        "from scale",
        SHAPE_AND_SCALE,
        a -> Pareto.of(a.get(0), a.get(1), a.get(2)));
    add(
        "truncate",
        "d low? high?",
        "low ... high",
        "rational ends, with mass between",
        a -> Truncated.of(a.law(0), a.optional(1), a.optional(2)));
    add(
        "mixture",
        "w… d…",
        "that of the parts",
        WEIGHTS + "; one step",
        a -> Mixture.of(a.weightsOfPairs(), a.lawsOfPairs()));
  }

  private Catalogue() {}

  private static void add(
      String name,
      String parameters,
      String support,
      String limits,
      Function<Arguments, Distribution> factory) {
    KINDS.put(name, new Kind(Signature.of(name, parameters), support, limits, factory));
  }

  static @Nullable Kind find(String name) {
    return KINDS.get(name);
  }

  static String explainUnknown(String name) {
    return CompoundText.matches(name + "(")
        ? name + " gives several values, but a single distribution is needed here"
        : Source.unknown("distribution", name, KINDS.keySet());
  }

  static String explainBareName(String name) {
    Kind kind = find(name);
    if (kind != null) {
      return name + " needs its arguments: " + kind.signature();
    }
    List<String> known = new ArrayList<>(List.of("pi", "exp", "log", "sqrt"));
    known.addAll(KINDS.keySet());
    return Source.unknown("name", name, known) + " A column is written {" + Excerpt.of(name) + "}";
  }

  public static List<Entry> entries() {
    return Stream.concat(
            KINDS.values().stream()
                .map(kind -> new Entry(kind.signature().toString(), kind.support(), kind.limits())),
            CompoundText.entries().stream())
        .toList();
  }

  /** The limits that all families share, a line each. */
  public static List<String> limits() {
    return List.of(
        "A parameter is exact: decimals, pi, + - * / ^, exp, log, sqrt. A step is a terminating decimal above 0.",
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
