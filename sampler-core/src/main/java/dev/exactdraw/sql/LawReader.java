package dev.exactdraw.sql;

import dev.exactdraw.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** Parses each row's distribution, at no cost while it stays the same. */
final class LawReader {
  private final ResultType type;
  private final String decimalForm;
  private String lastText = "";
  private @Nullable Distribution last;

  LawReader(ResultType type, String decimalForm) {
    this.type = type;
    this.decimalForm = decimalForm;
  }

  Distribution read(String text) {
    if (last == null || !text.equals(lastText)) {
      last = type.parse(text, decimalForm);
      lastText = text;
    }
    return last;
  }
}
