package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.Distributions;
import dev.exactdraw.VariateSource;
import dev.exactdraw.real.Real;

/** The chain-binomial SIR model of one place. Its probabilities are exact reals. */
final class SirModel {
  private static final Real ONE = Real.of(1);

  private final long population;
  private final Real beta;
  private final Real gamma;
  private final Real recovery;

  /** {@code beta} is contacts per person per day; {@code gamma} is the daily rate of recovery. */
  SirModel(long population, Real beta, Real gamma) {
    this.population = population;
    this.beta = beta;
    this.gamma = gamma;
    recovery = chance(gamma);
  }

  /**
   * R0, roughly. A case infects beta people on each day that it starts infected, and the number of
   * such days is geometric, with mean 1/(1 − exp(−gamma)). It is infinite only if gamma is 0.
   */
  double reproductionNumber() {
    if (beta.signum() == 0) {
      return 0;
    }
    if (gamma.signum() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    // Both rates may be too small for a double, and then 1 − exp(−gamma) is as good as gamma.
    double rate = gamma.doubleValue();
    double number =
        rate < 1e-20
            ? beta.enclose(64).divide(gamma.enclose(64)).doubleValue()
            : beta.doubleValue() / -StrictMath.expm1(-rate);
    return Math.min(number, Double.MAX_VALUE);
  }

  Compartments start(long infected) {
    return new Compartments(population - infected, infected, 0);
  }

  /** Draws the day's infections and then its recoveries, both from the state at its start. */
  Compartments nextDay(Compartments today, VariateSource draws) {
    Real force = beta.multiply(Real.ratio(today.infected(), population));
    long infections = draws.draw(Distributions.binomial(today.susceptible(), chance(force)));
    long recoveries = draws.draw(Distributions.binomial(today.infected(), recovery));
    return new Compartments(
        today.susceptible() - infections,
        today.infected() + infections - recoveries,
        today.recovered() + recoveries);
  }

  /** The chance that an event of this rate happens within a day: 1 − exp(−rate). */
  private static Real chance(Real rate) {
    return ONE.subtract(rate.negate().exp());
  }
}
