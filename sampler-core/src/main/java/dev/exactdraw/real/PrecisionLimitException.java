package dev.exactdraw.real;

import dev.exactdraw.internal.Internal;

/** A computation would need more than the stated working precision or size of value. */
public final class PrecisionLimitException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  @Internal
  public PrecisionLimitException(String message) {
    super(message);
  }
}
