package dev.exactdraw;

import dev.exactdraw.distribution.Distribution;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws as it is read. It never splits, since a stream's draws have one order. */
final class DrawSpliterator implements java.util.Spliterator.OfLong {
  private final VariateSource source;
  private final Distribution distribution;

  DrawSpliterator(VariateSource source, Distribution distribution) {
    this.source = source;
    this.distribution = Objects.requireNonNull(distribution, "distribution");
  }

  @Override
  public boolean tryAdvance(java.util.function.LongConsumer action) {
    action.accept(source.draw(distribution));
    return true;
  }

  @Override
  public java.util.Spliterator.@Nullable OfLong trySplit() {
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
