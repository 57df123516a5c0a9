package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.real.DoubleDouble;

/**
 * A request to a tier, and its answer: the x with F(x − 1) ≤ u &lt; F(x), and enclosures of both.
 * Only the enclosures must be right. A sampler owns one and refills it.
 */
@Internal
public final class Bracket {
  private double u;
  private double uLow;
  private double accuracy;

  private long x;
  private double belowHi;
  private double belowLo;
  private double atHi;
  private double atLo;
  private double radius;

  /** Asks for u + uLow, with an accuracy as {@link DoubleDoubleCdf#cdf} takes it. */
  public void aim(double u, double uLow, double accuracy) {
    this.u = u;
    this.uLow = uLow;
    this.accuracy = accuracy;
  }

  public void aim(DoubleDouble target, double accuracy) {
    aim(target.hi(), target.lo(), accuracy);
  }

  public double u() {
    return u;
  }

  public double uLow() {
    return uLow;
  }

  public DoubleDouble target() {
    return DoubleDouble.sum(u, uLow, 0);
  }

  public double accuracy() {
    return accuracy;
  }

  /** Roughly {@code cdf} − u. */
  public double excess(DoubleDouble cdf) {
    return (cdf.hi() - u) + (cdf.lo() - uLow);
  }

  /** Answers the request, and returns whether both enclosures are bounded. */
  public boolean set(long value, DoubleDouble below, DoubleDouble at) {
    x = value;
    belowHi = below.hi();
    belowLo = below.lo();
    atHi = at.hi();
    atLo = at.lo();
    radius = Math.max(below.radius(), at.radius());
    return radius < 1;
  }

  public long x() {
    return x;
  }

  public DoubleDouble below() {
    return new DoubleDouble(belowHi, belowLo, radius);
  }

  public DoubleDouble at() {
    return new DoubleDouble(atHi, atLo, radius);
  }

  /** Roughly the mass of x. */
  public double mass() {
    return (atHi - belowHi) + (atLo - belowLo);
  }
}
