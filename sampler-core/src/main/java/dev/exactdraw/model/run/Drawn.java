package dev.exactdraw.model.run;

/** How many streams have begun, and their draws and fresh bits. */
public record Drawn(long streams, long draws, long bits) {
  public static final Drawn NOTHING = new Drawn(0, 0, 0);

  public Drawn since(Drawn before) {
    return new Drawn(streams - before.streams, draws - before.draws, bits - before.bits);
  }
}
