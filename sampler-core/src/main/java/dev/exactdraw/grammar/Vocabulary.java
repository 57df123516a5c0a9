package dev.exactdraw.grammar;

import java.util.Map;

/** The families that a text can name. */
public interface Vocabulary {
  Map<String, Family> byName();
}
