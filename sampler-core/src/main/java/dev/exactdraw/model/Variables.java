package dev.exactdraw.model;

import java.math.BigDecimal;

/** What a model's run holds at one time. */
public interface Variables {
  /** The steps so far times dt, rounded as a stored number is. */
  BigDecimal time();

  /**
   * A variable's number, with no trailing zeros after the point.
   *
   * @throws IllegalArgumentException if the model has no such variable, or it holds texts
   * @throws IllegalStateException if only a step gives it a value, and none has been run
   */
  BigDecimal number(String variable);

  /**
   * A variable as {@code simulate} writes it: its text, a plain decimal, or "" if it has no value
   * yet.
   */
  String text(String variable);
}
