package dev.exactdraw.sql;

import dev.exactdraw.bits.Key;

/** Says which row a failure belongs to, since an engine's own report does not. */
final class Messages {
  private static final int SHOWN_CHARACTERS = 200;

  private Messages() {}

  static String ofRow(Key key, String law, RuntimeException cause) {
    return ofKey(key, ofLaw(law, cause));
  }

  static String ofKey(Key key, String cause) {
    return "key " + shortened(key.toString()) + ", " + cause;
  }

  static String ofLaw(String law, RuntimeException cause) {
    return "distribution '" + shortened(law) + "': " + cause.getMessage();
  }

  /** Has no cause, because Flink's SQL client shows only the innermost message. */
  static IllegalArgumentException failure(String message, RuntimeException detail) {
    IllegalArgumentException failure = new IllegalArgumentException(message);
    failure.addSuppressed(detail);
    return failure;
  }

  private static String shortened(String text) {
    return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "...";
  }
}
