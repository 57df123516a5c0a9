package dev.exactdraw.sql;

import dev.exactdraw.distribution.Distribution;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses each row's distribution, at no cost while it stays the same. */
final class LawReader {
  private final ResultType type;
  private final Function<ResultType, String> formOf;
  private String lastText = "";
  private @Nullable Distribution last;

  LawReader(ResultType type, Function<ResultType, String> formOf) {
    this.type = type;
    this.formOf = formOf;
  }

  Distribution read(String text) {
    if (last == null || !text.equals(lastText)) {
      last = type.parse(text, formOf);
      lastText = text;
    }
    return last;
  }
}
