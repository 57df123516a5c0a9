package dev.exactdraw.bits;

/** A source of bits ran dry before a draw could finish. */
public final class BitsExhaustedException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  BitsExhaustedException() {
    super("the source of random bits ran dry in the middle of a draw: give it more bytes");
  }
}
