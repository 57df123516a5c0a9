package dev.exactdraw.real.ball;

import dev.exactdraw.real.Ball;

/** The two sides of a probability. The smaller one keeps its relative precision. */
public record Tails(Ball lower, Ball upper) {
  public static Tails ofLower(Ball lower) {
    return new Tails(lower, lower.complement());
  }

  public static Tails ofUpper(Ball upper) {
    return new Tails(upper.complement(), upper);
  }

  public Tails swapped() {
    return new Tails(upper, lower);
  }

  /** The tails of any lower tail from 0 up to this one. */
  Tails fromZeroUp() {
    return ofLower(Ball.of(0, lower.precision()).plusMinus(lower));
  }
}
