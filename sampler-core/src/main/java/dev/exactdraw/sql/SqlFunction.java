package dev.exactdraw.sql;

import dev.exactdraw.internal.Internal;
import java.util.List;
import java.util.Locale;

/** The scalar functions, which are the same in every engine. */
@Internal
public enum SqlFunction {
  /** Gives a {@link Long}. */
  EXACT_DRAW("distribution, seed, stream, key...", "The first draw of the key's stream."),
  /** Gives a {@link java.math.BigDecimal} that fits DECIMAL(38, 18). */
  EXACT_VALUE(
      "distribution, seed, stream, key...",
      "The first draw of the key's stream times the distribution's step."),
  /** Gives a {@link Double}. */
  EXACT_DOUBLE(
      "distribution, seed, stream, key...", "The first draw of the key's stream, as a double."),

  /** Gives a {@link String}. */
  EXACT_TEXT(
      "distribution, seed, stream, key...",
      "The first draw of the key's stream: its label, or its value as text."),

  /** Gives a {@link String}. */
  EXACT_LAW("template, number...", "The distribution with the numbers in place of each '?'.");

  private final String parameters;
  private final String description;

  SqlFunction(String parameters, String description) {
    this.parameters = parameters;
    this.description = description;
  }

  /** The name that queries use. */
  public String sqlName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public ResultType resultType() {
    return switch (this) {
      case EXACT_DRAW -> ResultType.BIGINT;
      case EXACT_VALUE -> ResultType.DECIMAL;
      case EXACT_DOUBLE -> ResultType.DOUBLE;
      case EXACT_TEXT, EXACT_LAW -> ResultType.STRING;
    };
  }

  /** The parameters' names, for an engine's help. */
  public String parameters() {
    return parameters;
  }

  /** One sentence, for an engine's help. */
  public String description() {
    return description;
  }

  /**
   * Checks all that can be known of a call when its query is planned.
   *
   * @throws IllegalArgumentException with a message that starts with the function's name
   */
  public void check(List<SqlArgument> arguments) {
    try {
      if (this == EXACT_LAW) {
        LawText.check(arguments);
      } else {
        FirstDraw.check(resultType(), arguments);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(sqlName() + ": " + e.getMessage(), e);
    }
  }

  /** Returns an evaluator for one thread. */
  public RowFunction newRowFunction(SharedBitsWatch watch) {
    return this == EXACT_LAW ? new LawText() : new FirstDraw(sqlName(), resultType(), watch);
  }
}
