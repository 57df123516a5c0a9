package dev.exactdraw;

import static dev.exactdraw.law.Parameter.finite;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Beta;
import dev.exactdraw.family.Cauchy;
import dev.exactdraw.family.ChiSquared;
import dev.exactdraw.family.Exponential;
import dev.exactdraw.family.FisherF;
import dev.exactdraw.family.Gamma;
import dev.exactdraw.family.GeneralizedExtremeValue;
import dev.exactdraw.family.GeneralizedPareto;
import dev.exactdraw.family.Gumbel;
import dev.exactdraw.family.InverseGaussian;
import dev.exactdraw.family.Laplace;
import dev.exactdraw.family.Logistic;
import dev.exactdraw.family.Lognormal;
import dev.exactdraw.family.Normal;
import dev.exactdraw.family.Pareto;
import dev.exactdraw.family.Pert;
import dev.exactdraw.family.StudentT;
import dev.exactdraw.family.Triangular;
import dev.exactdraw.family.UniformReal;
import dev.exactdraw.family.Weibull;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.real.Real;

/**
 * Factories of continuous laws, which {@link Distributions} inherits: write {@code
 * Distributions.normal(0, 1)}. With no step, a law is rounded once to the nearest double.
 */
public abstract class ContinuousDistributions {
  ContinuousDistributions() {}

  /** The normal law. */
  public static Distribution normal(double mean, double sd) {
    return Normal.of(finite(Normal.FAMILY, 0, mean), finite(Normal.FAMILY, 1, sd), null);
  }

  /** The exponential law by its mean. */
  public static Distribution exponential(double mean) {
    return Exponential.of(finite(Exponential.FAMILY, 0, mean), null);
  }

  /** The law whose logarithm is normal(mu, sigma). */
  public static Distribution lognormal(double mu, double sigma) {
    return Lognormal.of(finite(Lognormal.FAMILY, 0, mu), finite(Lognormal.FAMILY, 1, sigma), null);
  }

  /** The gamma law with mean shape·scale. */
  public static Distribution gamma(double shape, double scale) {
    return Gamma.of(finite(Gamma.FAMILY, 0, shape), finite(Gamma.FAMILY, 1, scale), null);
  }

  /** The beta law on [0, 1]. */
  public static Distribution beta(double alpha, double beta) {
    return Beta.of(finite(Beta.FAMILY, 0, alpha), finite(Beta.FAMILY, 1, beta), null);
  }

  /** The Weibull law. */
  public static Distribution weibull(double shape, double scale) {
    return Weibull.of(finite(Weibull.FAMILY, 0, shape), finite(Weibull.FAMILY, 1, scale), null);
  }

  /** The Pareto law from scale on. */
  public static Distribution pareto(double shape, double scale) {
    return Pareto.of(finite(Pareto.FAMILY, 0, shape), finite(Pareto.FAMILY, 1, scale), null);
  }

  /** The exponential law with mean 1/rate. */
  public static Distribution exponentialByRate(double rate) {
    return Exponential.byRate(finite(Exponential.FAMILY.name(), "rate", rate), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution exponentialByRate(double rate, double step) {
    return Exponential.byRate(
        finite(Exponential.FAMILY.name(), "rate", rate), step(Exponential.FAMILY, step));
  }

  /** The lognormal law by the mean and the standard deviation of its values. */
  public static Distribution lognormalByMean(double mean, double sd) {
    return Lognormal.byMean(
        finite(Lognormal.FAMILY.name(), "mean", mean),
        finite(Lognormal.FAMILY.name(), "sd", sd),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution lognormalByMean(double mean, double sd, double step) {
    return Lognormal.byMean(
        finite(Lognormal.FAMILY.name(), "mean", mean),
        finite(Lognormal.FAMILY.name(), "sd", sd),
        step(Lognormal.FAMILY, step));
  }

  /** The gamma law with mean shape/rate. */
  public static Distribution gammaByRate(double shape, double rate) {
    return Gamma.byRate(
        finite(Gamma.FAMILY.name(), "shape", shape),
        finite(Gamma.FAMILY.name(), "rate", rate),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution gammaByRate(double shape, double rate, double step) {
    return Gamma.byRate(
        finite(Gamma.FAMILY.name(), "shape", shape),
        finite(Gamma.FAMILY.name(), "rate", rate),
        step(Gamma.FAMILY, step));
  }

  /** The gamma law by its mean and standard deviation. */
  public static Distribution gammaByMean(double mean, double sd) {
    return Gamma.byMean(
        finite(Gamma.FAMILY.name(), "mean", mean), finite(Gamma.FAMILY.name(), "sd", sd), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution gammaByMean(double mean, double sd, double step) {
    return Gamma.byMean(
        finite(Gamma.FAMILY.name(), "mean", mean),
        finite(Gamma.FAMILY.name(), "sd", sd),
        step(Gamma.FAMILY, step));
  }

  /** The beta law by its mean and standard deviation. */
  public static Distribution betaByMean(double mean, double sd) {
    return Beta.byMean(
        finite(Beta.FAMILY.name(), "mean", mean), finite(Beta.FAMILY.name(), "sd", sd), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution betaByMean(double mean, double sd, double step) {
    return Beta.byMean(
        finite(Beta.FAMILY.name(), "mean", mean),
        finite(Beta.FAMILY.name(), "sd", sd),
        step(Beta.FAMILY, step));
  }

  /** Every real number from low to high alike. */
  public static Distribution uniformReal(double low, double high) {
    return UniformReal.of(
        finite(UniformReal.FAMILY, 0, low), finite(UniformReal.FAMILY, 1, high), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution uniformReal(double low, double high, double step) {
    return UniformReal.of(
        finite(UniformReal.FAMILY, 0, low),
        finite(UniformReal.FAMILY, 1, high),
        step(UniformReal.FAMILY, step));
  }

  /** The law whose density is linear on each side of the mode. */
  public static Distribution triangular(double low, double mode, double high) {
    return Triangular.of(
        finite(Triangular.FAMILY, 0, low),
        finite(Triangular.FAMILY, 1, mode),
        finite(Triangular.FAMILY, 2, high),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution triangular(double low, double mode, double high, double step) {
    return Triangular.of(
        finite(Triangular.FAMILY, 0, low),
        finite(Triangular.FAMILY, 1, mode),
        finite(Triangular.FAMILY, 2, high),
        step(Triangular.FAMILY, step));
  }

  /** The beta law from low to high with mean (low + 4 mode + high) / 6. */
  public static Distribution pert(double low, double mode, double high) {
    return Pert.of(
        finite(Pert.FAMILY, 0, low),
        finite(Pert.FAMILY, 1, mode),
        finite(Pert.FAMILY, 2, high),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution pert(double low, double mode, double high, double step) {
    return Pert.of(
        finite(Pert.FAMILY, 0, low),
        finite(Pert.FAMILY, 1, mode),
        finite(Pert.FAMILY, 2, high),
        step(Pert.FAMILY, step));
  }

  /** The Laplace law. */
  public static Distribution laplace(double location, double scale) {
    return Laplace.of(finite(Laplace.FAMILY, 0, location), finite(Laplace.FAMILY, 1, scale), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution laplace(double location, double scale, double step) {
    return Laplace.of(
        finite(Laplace.FAMILY, 0, location),
        finite(Laplace.FAMILY, 1, scale),
        step(Laplace.FAMILY, step));
  }

  /** The logistic law. */
  public static Distribution logistic(double location, double scale) {
    return Logistic.of(
        finite(Logistic.FAMILY, 0, location), finite(Logistic.FAMILY, 1, scale), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution logistic(double location, double scale, double step) {
    return Logistic.of(
        finite(Logistic.FAMILY, 0, location),
        finite(Logistic.FAMILY, 1, scale),
        step(Logistic.FAMILY, step));
  }

  /** The Cauchy law. */
  public static Distribution cauchy(double location, double scale) {
    return Cauchy.of(finite(Cauchy.FAMILY, 0, location), finite(Cauchy.FAMILY, 1, scale), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution cauchy(double location, double scale, double step) {
    return Cauchy.of(
        finite(Cauchy.FAMILY, 0, location),
        finite(Cauchy.FAMILY, 1, scale),
        step(Cauchy.FAMILY, step));
  }

  /** The Gumbel law of a maximum. */
  public static Distribution gumbel(double location, double scale) {
    return Gumbel.of(finite(Gumbel.FAMILY, 0, location), finite(Gumbel.FAMILY, 1, scale), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution gumbel(double location, double scale, double step) {
    return Gumbel.of(
        finite(Gumbel.FAMILY, 0, location),
        finite(Gumbel.FAMILY, 1, scale),
        step(Gumbel.FAMILY, step));
  }

  /** Student's t law, for real df above 0. */
  public static Distribution studentT(double df) {
    return studentT(df, 0, 1);
  }

  /** Student's t law, times scale, plus location. */
  public static Distribution studentT(double df, double location, double scale) {
    return StudentT.of(
        finite(StudentT.FAMILY, 0, df),
        finite(StudentT.FAMILY, 1, location),
        finite(StudentT.FAMILY, 2, scale),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution studentT(double df, double location, double scale, double step) {
    return StudentT.of(
        finite(StudentT.FAMILY, 0, df),
        finite(StudentT.FAMILY, 1, location),
        finite(StudentT.FAMILY, 2, scale),
        step(StudentT.FAMILY, step));
  }

  /** The chi-squared law. */
  public static Distribution chiSquared(double df) {
    return ChiSquared.of(finite(ChiSquared.FAMILY, 0, df), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution chiSquared(double df, double step) {
    return ChiSquared.of(finite(ChiSquared.FAMILY, 0, df), step(ChiSquared.FAMILY, step));
  }

  /** The F law. */
  public static Distribution fisherF(double df1, double df2) {
    return FisherF.of(finite(FisherF.FAMILY, 0, df1), finite(FisherF.FAMILY, 1, df2), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution fisherF(double df1, double df2, double step) {
    return FisherF.of(
        finite(FisherF.FAMILY, 0, df1), finite(FisherF.FAMILY, 1, df2), step(FisherF.FAMILY, step));
  }

  /** The inverse Gaussian law, with variance mean³/shape. */
  public static Distribution inverseGaussian(double mean, double shape) {
    return InverseGaussian.of(
        finite(InverseGaussian.FAMILY, 0, mean), finite(InverseGaussian.FAMILY, 1, shape), null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution inverseGaussian(double mean, double shape, double step) {
    return InverseGaussian.of(
        finite(InverseGaussian.FAMILY, 0, mean),
        finite(InverseGaussian.FAMILY, 1, shape),
        step(InverseGaussian.FAMILY, step));
  }

  /** The generalized Pareto law, from location on. */
  public static Distribution generalizedPareto(double location, double scale, double shape) {
    return GeneralizedPareto.of(
        finite(GeneralizedPareto.FAMILY, 0, location),
        finite(GeneralizedPareto.FAMILY, 1, scale),
        finite(GeneralizedPareto.FAMILY, 2, shape),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution generalizedPareto(
      double location, double scale, double shape, double step) {
    return GeneralizedPareto.of(
        finite(GeneralizedPareto.FAMILY, 0, location),
        finite(GeneralizedPareto.FAMILY, 1, scale),
        finite(GeneralizedPareto.FAMILY, 2, shape),
        step(GeneralizedPareto.FAMILY, step));
  }

  /** The generalized extreme value law. SciPy's shape has the other sign. */
  public static Distribution generalizedExtremeValue(double location, double scale, double shape) {
    return GeneralizedExtremeValue.of(
        finite(GeneralizedExtremeValue.FAMILY, 0, location),
        finite(GeneralizedExtremeValue.FAMILY, 1, scale),
        finite(GeneralizedExtremeValue.FAMILY, 2, shape),
        null);
  }

  /** The same, rounded to a multiple of step. */
  public static Distribution generalizedExtremeValue(
      double location, double scale, double shape, double step) {
    return GeneralizedExtremeValue.of(
        finite(GeneralizedExtremeValue.FAMILY, 0, location),
        finite(GeneralizedExtremeValue.FAMILY, 1, scale),
        finite(GeneralizedExtremeValue.FAMILY, 2, shape),
        step(GeneralizedExtremeValue.FAMILY, step));
  }

  private static Real step(Family family, double step) {
    return finite(family.name(), "step", step);
  }
}
