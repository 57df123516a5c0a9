package dev.exactdraw.real.doubledouble;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.special.Erf;

/** Quick approximations for guessing a value. They are hints, never bounds. */
public final class RoughFunctions {
  private static final int MOST_STEPS = 12;
  private static final int NODES = 1024;
  private static final int FIRST_NODE = NODES / 64;

  /** The normal quantile z at i / 1024, and 1 / Φ′(z). */
  private static final double[] QUANTILES = quantiles();

  private RoughFunctions() {}

  private static double[] quantiles() {
    double[] nodes = new double[2 * NODES];
    for (int i = FIRST_NODE; i <= NODES - FIRST_NODE; i++) {
      double z = slowQuantile((double) i / NODES);
      nodes[2 * i] = z;
      nodes[2 * i + 1] = Math.sqrt(2 * Math.PI) * Math.exp(z * z / 2);
    }
    return nodes;
  }

  /** The standard normal quantile, by a Taylor step from a table except in the tails. */
  public static double normalQuantile(double u) {
    double node = Math.rint(u * NODES);
    if (!(node >= FIRST_NODE && node <= NODES - FIRST_NODE)) {
      return slowQuantile(u);
    }
    double z = QUANTILES[2 * (int) node];
    double w = (u - node / NODES) * QUANTILES[2 * (int) node + 1];
    double square = z * z;
    double third = (1 + 2 * square) * (1.0 / 6);
    double fourth = z * (7 + 6 * square) * (1.0 / 24);
    double fifth = (7 + square * (46 + 24 * square)) * (1.0 / 120);
    return z + w + w * w * (0.5 * z + w * third + w * w * (fourth + w * fifth));
  }

  private static double slowQuantile(double u) {
    return Math.sqrt(2) * Erf.erfInv(2 * u - 1);
  }

  /** A rising function less its target, its slope, and the slope of the log of that. */
  public record Tangent(double excess, double slope, double bend) {}

  /** A root between two ends, by Halley's method, to about {@code closeness}. */
  public static double solve(
      DoubleFunction<Tangent> function, double start, double low, double high, double closeness) {
    double x = start;
    double least = low;
    double greatest = high;
    for (int i = 0; i < MOST_STEPS; i++) {
      Tangent at = function.apply(x);
      least = at.excess() < 0 ? x : least;
      greatest = at.excess() > 0 ? x : greatest;
      double newton = -at.excess() / at.slope();
      double step = newton / Math.max(0.5, 1 + 0.5 * newton * at.bend());
      if (!(x + step >= least && x + step <= greatest)) {
        x = 0.5 * (least + greatest);
      } else if (Math.abs(newton * newton * newton) * (1 + at.bend() * at.bend()) < closeness) {
        return x + step;
      } else {
        x += step;
      }
    }
    return x;
  }

  /** log Γ(a), within about 10^-6. */
  static double logGamma(double a) {
    double z = a + 3;
    return (z - 0.5) * Math.log(z)
        - z
        + (1.0 / 12 - 1 / (360 * z * z)) / z
        - Math.log(a * (a + 1) * (a + 2) / Math.sqrt(2 * Math.PI));
  }
}
