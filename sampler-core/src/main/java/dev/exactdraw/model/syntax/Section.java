package dev.exactdraw.model.syntax;

import java.util.Locale;

/** Where a statement stands. */
public enum Section {
  START,
  REACTIONS,
  STEP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
