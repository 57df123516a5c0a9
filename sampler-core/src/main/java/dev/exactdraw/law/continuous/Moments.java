package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Named;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Real;
import org.jspecify.annotations.Nullable;

/** The checked mean and standard deviation of a law on the numbers from 0. */
public record Moments(Family family, Parameter mean, Real sd, boolean isPoint) {
  public static Moments of(Family family, Real mean, Real sd) {
    Parameter centre = Parameter.of(family, "mean", mean);
    boolean isPoint = Parameter.of(family, "sd", sd).isNoSpread();
    if (isPoint) {
      centre.nonNegative();
    } else {
      centre.positive();
    }
    return new Moments(family, centre, sd, isPoint);
  }

  public Continuous rounded(Curve curve, @Nullable Real step) {
    return Continuous.of(family, curve, step, new Named("mean", mean.value()), new Named("sd", sd));
  }

  public Distribution point(@Nullable Real step) {
    return rounded(new Point(mean), step).reaching(BasicLaw.integerBits(mean.value()));
  }
}
