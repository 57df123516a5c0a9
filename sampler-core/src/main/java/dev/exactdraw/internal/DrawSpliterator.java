package dev.exactdraw.internal;

import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Draws as it is read. It never splits, since a stream's draws have one order. */
public final class DrawSpliterator implements Spliterator.OfLong {
  private final LongSupplier draws;

  public DrawSpliterator(LongSupplier draws) {
    this.draws = draws;
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    action.accept(draws.getAsLong());
    return true;
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE;
  }
}
