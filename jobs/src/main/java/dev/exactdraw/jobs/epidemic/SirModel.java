package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.Distributions;
import dev.exactdraw.VariateSource;
import dev.exactdraw.real.Real;

/** The chain-binomial SIR model of one place. Its probabilities are exact reals. */
final class SirModel {
  private static final Real ONE = Real.of(1);

  private final long population;
  private final Real beta;
  private final Real recovery;

  /** {@code beta} is contacts per person per day; {@code gamma} is the daily rate of recovery. */
  SirModel(long population, Real beta, Real gamma) {
    this.population = population;
    this.beta = beta;
    recovery = chance(gamma);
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
