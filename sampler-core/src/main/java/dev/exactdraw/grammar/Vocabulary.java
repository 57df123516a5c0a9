package dev.exactdraw.grammar;

import java.util.Map;

/** The families that a text can name. */
public interface Vocabulary {
  Map<String, Family> byName();

  /** What to say of a name that is no family's. */
  default String explainUnknown(String name) {
    return Source.explainLaw(name, this);
  }
}
