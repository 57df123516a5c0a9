package dev.exactdraw.distribution;

import dev.exactdraw.internal.Excerpt;

/** A distribution's enclosures were caught contradicting each other, or never narrowing. */
public final class FaultyOracleException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  FaultyOracleException(Distribution distribution, String fault) {
    super("the oracle of " + Excerpt.of(distribution) + " is wrong: " + fault);
  }
}
