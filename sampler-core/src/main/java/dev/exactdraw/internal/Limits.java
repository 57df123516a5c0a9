package dev.exactdraw.internal;

/** The stated limits. Past them, exactdraw refuses rather than approximates. */
public final class Limits {
  /** Characters in a distribution's text. */
  public static final int TEXT_LENGTH = 32 << 20;

  /** Brackets, signs and powers open at one place in a text. */
  public static final int TEXT_NESTING = 800;

  /** Irrational operations within each other, or combinators within each other. */
  public static final int DEPTH = 200;

  /** Operations in one irrational parameter. */
  public static final int OPERATIONS = 10_000;

  /** Weights of one distribution. */
  public static final int WEIGHTS = 1 << 20;

  /** Digits of a written number, and the size of its decimal exponent. */
  public static final int DECIMAL_DIGITS = 4000;

  /** A count or an integer bound is at most 2 to this power in size. */
  public static final int COUNT_BITS = 256;

  /** A numerator or denominator longer than this is enclosed and no longer kept exactly. */
  public static final int RATIONAL_BITS = 1 << 15;

  /** A range check that is still open at this precision is refused. */
  public static final int COMPARISON_BITS = 4096;

  /** A value is below 2 to this power in size. */
  public static final int VALUE_BITS = 1 << 14;

  /** The working precision of an enclosure. */
  public static final int PRECISION_BITS = 1 << 16;

  /** Characters in a model. */
  public static final int MODEL_LENGTH = 1 << 20;

  /** Brackets, signs and powers open at one place in a model. */
  public static final int MODEL_NESTING = 100;

  /** Terms of all the sums of one statement. */
  public static final int SUM_TERMS = 10_000_000;

  /** Events of the reactions in one step. */
  public static final int EVENTS = 30_000_000;

  private Limits() {}
}
