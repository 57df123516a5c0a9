package dev.exactdraw.internal;

import org.jspecify.annotations.Nullable;

/**
 * A reference that a long-lived object sets for every record, on one thread. G1 puts a memory fence
 * after each store into an old object, so the value sits in a box that is renewed to stay young.
 */
public final class HotReference<T> {
  private static final int RENEWAL_MASK = 255;

  private static final class Box<T> {
    @Nullable T value;
  }

  private Box<T> box = new Box<>();
  private int sets;

  public @Nullable T get() {
    return box.value;
  }

  public void set(T value) {
    if ((++sets & RENEWAL_MASK) == 0) {
      box = new Box<>();
    }
    box.value = value;
  }

  public void clear() {
    box.value = null;
  }
}
