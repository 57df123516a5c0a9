package dev.exactdraw;

import static dev.exactdraw.law.Parameter.finite;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Bernoulli;
import dev.exactdraw.family.Beta;
import dev.exactdraw.family.BetaBinomial;
import dev.exactdraw.family.Binomial;
import dev.exactdraw.family.Categorical;
import dev.exactdraw.family.Clamped;
import dev.exactdraw.family.Constant;
import dev.exactdraw.family.DiscreteGaussian;
import dev.exactdraw.family.DiscreteLaplace;
import dev.exactdraw.family.Empirical;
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
import dev.exactdraw.family.Shifted;
import dev.exactdraw.family.Softmax;
import dev.exactdraw.family.Truncated;
import dev.exactdraw.family.Uniform;
import dev.exactdraw.family.Weibull;
import dev.exactdraw.family.Zeta;
import dev.exactdraw.family.Zipf;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.SharedDistributions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The built-in distributions, from text or from numbers.
 *
 * <p>Parameters are exact. A {@code double} means the decimal that people see, so {@code
 * poisson(3.7)} is one law in Java, SQL and text; a {@link Real} carries anything else. A parameter
 * out of range or past a limit throws {@link IllegalArgumentException}. docs/distributions.md lists
 * the ranges and limits.
 */
public final class Distributions extends ContinuousDistributions {
  private Distributions() {}

  /**
   * Reads text such as {@code binomial(990, 1 - exp(-0.003))}. Repeated text is a cheap look-up.
   */
  public static Distribution parse(String text) {
    return SharedDistributions.parse(text);
  }

  /** Always {@code value}. In a mixture, it takes on the other parts' step. */
  public static Distribution constant(long value) {
    return constant(Real.of(value));
  }

  /** Always {@code value}, an integer. In a mixture, it takes on the other parts' step. */
  public static Distribution constant(Real value) {
    return Constant.of(value, null);
  }

  /** Always {@code value}, a multiple of {@code step}. */
  public static Distribution constant(Real value, Real step) {
    return Constant.of(value, step);
  }

  /** Every integer from low to high alike, both included. */
  public static Distribution uniform(long low, long high) {
    return Uniform.of(Real.of(low), Real.of(high));
  }

  /** Every integer from low to high alike, both included. */
  public static Distribution uniform(BigInteger low, BigInteger high) {
    return Uniform.of(Real.of(low), Real.of(high));
  }

  /** An index from 0, in proportion to its weight. Weights are at least 0, and not all 0. */
  public static Distribution categorical(double... weights) {
    return categorical(reals(Categorical.FAMILY.name(), "w", weights));
  }

  /** Any finite law: an index from 0, in proportion to its real weight. */
  public static Distribution categorical(Real... weights) {
    return Categorical.of(weights);
  }

  /**
   * A label, in proportion to its weight. {@code drawText} gives the label, and {@code draw} its
   * index.
   */
  public static Distribution categorical(List<String> labels, double... weights) {
    return Categorical.labelled(labels, reals(Categorical.FAMILY.name(), "w", weights));
  }

  /**
   * Each of these decimals alike, on the greatest step of 1, 0.1, 0.01, … that divides them all.
   */
  public static Distribution empirical(double... values) {
    return Empirical.of(reals(Empirical.FAMILY.name(), "v", values));
  }

  /** An index from 0, in proportion to exp(score). Negative infinity masks an entry. */
  public static Distribution softmax(double... scores) {
    @Nullable Real[] reals = new Real[scores.length];
    for (int i = 0; i < scores.length; i++) {
      reals[i] =
          scores[i] == Double.NEGATIVE_INFINITY
              ? null
              : element(Softmax.FAMILY.name(), "s", scores, i);
    }
    return Softmax.of(reals);
  }

  /** An index from 0, in proportion to exp(score). Null masks an entry. */
  public static Distribution softmax(@Nullable Real... scores) {
    return Softmax.of(scores);
  }

  /** 1 with probability p, from 0 to 1, and otherwise 0. */
  public static Distribution bernoulli(double p) {
    return bernoulli(finite(Bernoulli.FAMILY, 0, p));
  }

  /** 1 with probability p, from 0 to 1, and otherwise 0. */
  public static Distribution bernoulli(Real p) {
    return Bernoulli.of(p);
  }

  /** Failures before the first success, from 0, for 0 &lt; p ≤ 1. */
  public static Distribution geometric(double p) {
    return geometric(finite(Geometric.FAMILY, 0, p));
  }

  /** Failures before the first success, from 0, for 0 &lt; p ≤ 1. */
  public static Distribution geometric(Real p) {
    return Geometric.of(p);
  }

  /** The Poisson law, for a mean of at least 0. */
  public static Distribution poisson(double mean) {
    return poisson(finite(Poisson.FAMILY, 0, mean));
  }

  /** The Poisson law, for a mean of at least 0. */
  public static Distribution poisson(Real mean) {
    return Poisson.of(mean);
  }

  /** Successes in n ≥ 0 trials of probability p. */
  public static Distribution binomial(long n, double p) {
    return binomial(Real.of(n), finite(Binomial.FAMILY, 1, p));
  }

  /** Successes in n ≥ 0 trials of probability p. */
  public static Distribution binomial(long n, Real p) {
    return binomial(Real.of(n), p);
  }

  /** Successes in n ≥ 0 trials of probability p. */
  public static Distribution binomial(Real n, Real p) {
    return Binomial.of(n, p);
  }

  /** Failures before the r-th success, for real r &gt; 0 and 0 &lt; p ≤ 1. */
  public static Distribution negativeBinomial(double r, double p) {
    return negativeBinomial(
        finite(NegativeBinomial.FAMILY, 0, r), finite(NegativeBinomial.FAMILY, 1, p));
  }

  /** Failures before the r-th success, for real r &gt; 0 and 0 &lt; p ≤ 1. */
  public static Distribution negativeBinomial(Real r, Real p) {
    return SharedDistributions.share(NegativeBinomial.of(r, p));
  }

  /** The negative binomial law with p = r / (r + mean), which is not rounded. */
  public static Distribution negativeBinomialByMean(double r, double mean) {
    return SharedDistributions.share(
        NegativeBinomial.byMean(
            finite(NegativeBinomial.FAMILY, 0, r),
            finite(NegativeBinomial.FAMILY.name(), "mean", mean)));
  }

  /** Successes among draws without replacement. */
  public static Distribution hypergeometric(long population, long successes, long draws) {
    return hypergeometric(Real.of(population), Real.of(successes), Real.of(draws));
  }

  /** Successes among draws without replacement. */
  public static Distribution hypergeometric(Real population, Real successes, Real draws) {
    return SharedDistributions.share(Hypergeometric.of(population, successes, draws));
  }

  /** A binomial whose p follows a beta law, with alpha and beta above 0. */
  public static Distribution betaBinomial(long n, double alpha, double beta) {
    return betaBinomial(
        Real.of(n), finite(BetaBinomial.FAMILY, 1, alpha), finite(BetaBinomial.FAMILY, 2, beta));
  }

  /** A binomial whose p follows a beta law, with alpha and beta above 0. */
  public static Distribution betaBinomial(Real n, Real alpha, Real beta) {
    return SharedDistributions.share(BetaBinomial.of(n, alpha, beta));
  }

  /** 1 … n in proportion to x^-s, for s ≥ 0. */
  public static Distribution zipf(long n, double s) {
    return zipf(Real.of(n), finite(Zipf.FAMILY, 1, s));
  }

  /** 1 … n in proportion to x^-s, for s ≥ 0. */
  public static Distribution zipf(Real n, Real s) {
    return SharedDistributions.share(Zipf.of(n, s));
  }

  /** 1, 2, … in proportion to x^-s, for s above 1 + 1/256. */
  public static Distribution zeta(double s) {
    return zeta(finite(Zeta.FAMILY, 0, s));
  }

  /** 1, 2, … in proportion to x^-s, for s above 1 + 1/256. */
  public static Distribution zeta(Real s) {
    return SharedDistributions.share(Zeta.of(s));
  }

  /** 1, 2, … in proportion to p^x / x, for 0 &lt; p &lt; 1. */
  public static Distribution logarithmic(double p) {
    return logarithmic(finite(Logarithmic.FAMILY, 0, p));
  }

  /** 1, 2, … in proportion to p^x / x, for 0 &lt; p &lt; 1. */
  public static Distribution logarithmic(Real p) {
    return SharedDistributions.share(Logarithmic.of(p));
  }

  /** The integers in proportion to exp(−|x| / scale), for a scale above 0. */
  public static Distribution discreteLaplace(double scale) {
    return discreteLaplace(finite(DiscreteLaplace.FAMILY, 0, scale));
  }

  /** The integers in proportion to exp(−|x| / scale), for a scale above 0. */
  public static Distribution discreteLaplace(Real scale) {
    return DiscreteLaplace.of(scale);
  }

  /** The integers in proportion to exp(−(x − mean)² / (2 sigma²)), for sigma above 0. */
  public static Distribution discreteGaussian(double mean, double sigma) {
    return discreteGaussian(
        finite(DiscreteGaussian.FAMILY, 0, mean), finite(DiscreteGaussian.FAMILY, 1, sigma));
  }

  /** The integers in proportion to exp(−(x − mean)² / (2 sigma²)), for sigma above 0. */
  public static Distribution discreteGaussian(Real mean, Real sigma) {
    return SharedDistributions.share(DiscreteGaussian.of(mean, sigma));
  }

  /** The normal law, rounded to a multiple of step. */
  public static Distribution normal(double mean, double sd, double step) {
    return normal(
        finite(Normal.FAMILY, 0, mean),
        finite(Normal.FAMILY, 1, sd),
        finite(Normal.FAMILY, 2, step));
  }

  /** The normal law, rounded to a multiple of step. */
  public static Distribution normal(Real mean, Real sd, Real step) {
    return Normal.of(mean, sd, step);
  }

  /** The exponential law by its mean, not its rate, rounded to a multiple of step. */
  public static Distribution exponential(double mean, double step) {
    return exponential(finite(Exponential.FAMILY, 0, mean), finite(Exponential.FAMILY, 1, step));
  }

  /** The exponential law by its mean, not its rate, rounded to a multiple of step. */
  public static Distribution exponential(Real mean, Real step) {
    return Exponential.of(mean, step);
  }

  /** The law whose logarithm is normal(mu, sigma), rounded to a multiple of step. */
  public static Distribution lognormal(double mu, double sigma, double step) {
    return lognormal(
        finite(Lognormal.FAMILY, 0, mu),
        finite(Lognormal.FAMILY, 1, sigma),
        finite(Lognormal.FAMILY, 2, step));
  }

  /** The law whose logarithm is normal(mu, sigma), rounded to a multiple of step. */
  public static Distribution lognormal(Real mu, Real sigma, Real step) {
    return Lognormal.of(mu, sigma, step);
  }

  /** The gamma law with mean shape·scale, rounded to a multiple of step. */
  public static Distribution gamma(double shape, double scale, double step) {
    return gamma(
        finite(Gamma.FAMILY, 0, shape),
        finite(Gamma.FAMILY, 1, scale),
        finite(Gamma.FAMILY, 2, step));
  }

  /** The gamma law with mean shape·scale, rounded to a multiple of step. */
  public static Distribution gamma(Real shape, Real scale, Real step) {
    return SharedDistributions.share(Gamma.of(shape, scale, step));
  }

  /** The beta law on [0, 1], rounded to a multiple of step. */
  public static Distribution beta(double alpha, double beta, double step) {
    return beta(
        finite(Beta.FAMILY, 0, alpha), finite(Beta.FAMILY, 1, beta), finite(Beta.FAMILY, 2, step));
  }

  /** The beta law on [0, 1], rounded to a multiple of step. */
  public static Distribution beta(Real alpha, Real beta, Real step) {
    return SharedDistributions.share(Beta.of(alpha, beta, step));
  }

  /** The Weibull law, rounded to a multiple of step. */
  public static Distribution weibull(double shape, double scale, double step) {
    return weibull(
        finite(Weibull.FAMILY, 0, shape),
        finite(Weibull.FAMILY, 1, scale),
        finite(Weibull.FAMILY, 2, step));
  }

  /** The Weibull law, rounded to a multiple of step. */
  public static Distribution weibull(Real shape, Real scale, Real step) {
    return Weibull.of(shape, scale, step);
  }

  /** The Pareto law from scale on, rounded to a multiple of step. */
  public static Distribution pareto(double shape, double scale, double step) {
    return pareto(
        finite(Pareto.FAMILY, 0, shape),
        finite(Pareto.FAMILY, 1, scale),
        finite(Pareto.FAMILY, 2, step));
  }

  /** The Pareto law from scale on, rounded to a multiple of step. */
  public static Distribution pareto(Real shape, Real scale, Real step) {
    return Pareto.of(shape, scale, step);
  }

  /** The law given that its value is from low to high. An infinite end is open. */
  public static Distribution truncate(Distribution distribution, double low, double high) {
    return truncate(distribution, end(Truncated.FAMILY, 1, low), end(Truncated.FAMILY, 2, high));
  }

  /** The law given that low ≤ value ≤ high. The ends are rational, and null leaves one open. */
  public static Distribution truncate(
      Distribution distribution, @Nullable Real low, @Nullable Real high) {
    return Truncated.of(distribution, low, high);
  }

  /** The law with its values past an end moved to that end. An infinite end is open. */
  public static Distribution clamp(Distribution distribution, double low, double high) {
    return Clamped.of(distribution, end(Clamped.FAMILY, 1, low), end(Clamped.FAMILY, 2, high));
  }

  /** The law moved: a continuous family by any amount, and another by a multiple of its step. */
  public static Distribution shift(Distribution distribution, double by) {
    return Shifted.of(distribution, finite(Shifted.FAMILY, 1, by));
  }

  /** One of the parts, in proportion to its weight, in a single draw. The parts share one step. */
  public static Distribution mixture(double[] weights, Distribution... parts) {
    return mixture(reals(Mixture.FAMILY.name(), "w", weights), parts);
  }

  /** One of the parts, in proportion to its weight, in a single draw. The parts share one step. */
  public static Distribution mixture(Real[] weights, Distribution... parts) {
    return Mixture.of(weights, parts);
  }

  private static @Nullable Real end(Family family, int index, double value) {
    return value == (index == 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
        ? null
        : finite(family, index, value);
  }

  static Real[] reals(String family, String stem, double[] values) {
    Real[] reals = new Real[values.length];
    Arrays.setAll(reals, i -> element(family, stem, values, i));
    return reals;
  }

  private static Real element(String family, String stem, double[] values, int index) {
    return finite(family, Double.isFinite(values[index]) ? stem : stem + index, values[index]);
  }
}
