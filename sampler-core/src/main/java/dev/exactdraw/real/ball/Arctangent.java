package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;

/** The arctangent of a ball, with its relative precision near zero. */
public final class Arctangent {
  private Arctangent() {}

  /**
   * Halves the angle until its tangent is below 1/2. The series then alternates with shrinking
   * terms, so its rest is at most its first power.
   */
  public static Ball of(Ball tangent) {
    int precision = tangent.precision();
    int halvings =
        (int) Math.max(0, Math.min(0, tangent.magnitude()) + 3 + (long) Math.sqrt(precision / 4.0));
    Ball t = tangent.withPrecision(precision + 16 + halvings);
    for (int i = 0; i < halvings; i++) {
      t = t.divide(t.multiply(t).add(1).sqrt().add(1));
    }
    if (t.magnitude() > -1) {
      return Ball.unbounded(precision);
    }
    Ball square = t.multiply(t).negate();
    Ball sum = t;
    Ball power = t.multiply(square);
    for (int n = 3; !power.isNegligibleBeside(sum); n += 2) {
      sum = sum.add(power.divide(n));
      power = power.multiply(square);
    }
    return sum.plusMinus(power).scaleByTwo(halvings).withPrecision(precision);
  }
}
