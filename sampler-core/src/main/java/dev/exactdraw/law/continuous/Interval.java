package dev.exactdraw.law.continuous;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.law.BasicLaw;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.real.Ball;
import dev.exactdraw.real.Real;
import org.jspecify.annotations.Nullable;

/** The checked ends of a law on an interval, and its mode. */
public record Interval(Parameter low, Parameter mode, Parameter high, boolean isPoint) {
  public static Interval of(Family family, Real low, Real high) {
    Parameter least = Parameter.of(family, "low", low);
    Parameter greatest = Parameter.of(family, "high", high);
    return new Interval(least, least, greatest, greatest.signFrom(least) == 0);
  }

  public static Interval of(Family family, Real low, Real mode, Real high) {
    Parameter least = Parameter.of(family, "low", low);
    Parameter peak = Parameter.of(family, "mode", mode);
    Parameter greatest = Parameter.of(family, "high", high);
    return new Interval(least, peak, greatest, peak.signFrom(least) + greatest.signFrom(peak) == 0);
  }

  public Real width() {
    return high.value().subtract(low.value());
  }

  /** The width below the mode. */
  public Real rise() {
    return mode.value().subtract(low.value());
  }

  /** The width above the mode. */
  public Real fall() {
    return high.value().subtract(mode.value());
  }

  /** Encloses (v − low) / width. */
  public Ball shareBelow(Edge v, int precision) {
    return v.minus(low.value()).per(width(), precision);
  }

  /** Encloses (high − v) / width. */
  public Ball shareAbove(Edge v, int precision) {
    return v.minus(high.value()).per(width(), precision).negate();
  }

  /** Rounds the curve, or the point that is left of it. */
  public Distribution rounded(Family family, Bounded curve, @Nullable Real step, Object... shown) {
    return Continuous.of(family, isPoint ? new Point(low) : curve, step, shown)
        .reaching(Math.max(BasicLaw.integerBits(low.value()), BasicLaw.integerBits(high.value())));
  }

  /** A curve on an interval. */
  public interface Bounded extends Curve {
    Interval interval();

    @Override
    default Parameter least() {
      return interval().low();
    }

    @Override
    default Parameter greatest() {
      return interval().high();
    }

    @Override
    default Ball centre(int precision) {
      return interval().mode().value().enclose(precision);
    }

    @Override
    default Ball spread() {
      return interval().width().enclose(64).scaleByTwo(-2);
    }
  }
}
