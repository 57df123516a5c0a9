package dev.exactdraw.benchmarks.everyday;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apache.commons.statistics.distribution.ZipfDistribution;
import org.jspecify.annotations.Nullable;

/** The samplers of Commons Statistics, for the laws that it has. They round to no step. */
final class Peers {
  private static final Pattern NUMBER = Pattern.compile("\\?|\\d[\\d.e-]*");
  private static final UniformRandomProvider BITS = RandomSource.XO_SHI_RO_256_PP.create(1L);

  private Peers() {}

  /** Makes a sampler from the hole's value, or is null if there is no such law. */
  static @Nullable DoubleFunction<DoubleSupplier> of(EverydayLaw law) {
    List<String> texts =
        NUMBER.matcher(law.template()).results().map(found -> found.group()).toList();
    int hole = texts.indexOf("?");
    double[] numbers =
        texts.stream()
            .mapToDouble(text -> text.equals("?") ? 0 : Double.parseDouble(text))
            .toArray();
    Function<double[], DoubleSupplier> maker = maker(law.template().split("\\([^a-z]", 2)[0]);
    if (maker == null) {
      return null;
    }
    return value -> {
      numbers[hole] = value;
      return maker.apply(numbers);
    };
  }

  private static @Nullable Function<double[], DoubleSupplier> maker(String family) {
    return switch (family) {
      case "poisson" -> a -> discrete(PoissonDistribution.of(a[0]));
      case "binomial" -> a -> discrete(BinomialDistribution.of((int) a[0], a[1]));
      case "geometric" -> a -> discrete(GeometricDistribution.of(a[0]));
      case "negative_binomial" -> a -> discrete(PascalDistribution.of((int) a[0], a[1]));
      case "hypergeometric" ->
          a -> discrete(HypergeometricDistribution.of((int) a[0], (int) a[1], (int) a[2]));
      case "zipf" -> a -> discrete(ZipfDistribution.of((int) a[0], a[1]));
      case "normal" -> a -> continuous(NormalDistribution.of(a[0], a[1]));
      case "exponential" -> a -> continuous(ExponentialDistribution.of(a[0]));
      case "lognormal" -> a -> continuous(LogNormalDistribution.of(a[0], a[1]));
      case "gamma" -> a -> continuous(GammaDistribution.of(a[0], a[1]));
      case "beta" -> a -> continuous(BetaDistribution.of(a[0], a[1]));
      case "weibull" -> a -> continuous(WeibullDistribution.of(a[0], a[1]));
      case "pareto" -> a -> continuous(ParetoDistribution.of(a[1], a[0]));
      case "uniform_real" -> a -> continuous(UniformContinuousDistribution.of(a[0], a[1]));
      case "student_t" -> a -> continuous(TDistribution.of(a[0]));
      case "truncate(normal" ->
          a -> continuous(TruncatedNormalDistribution.of(a[0], a[1], a[3], a[4]));
      default -> null;
    };
  }

  private static DoubleSupplier discrete(DiscreteDistribution law) {
    return law.createSampler(BITS)::sample;
  }

  private static DoubleSupplier continuous(ContinuousDistribution law) {
    return law.createSampler(BITS)::sample;
  }
}
