package dev.exactdraw.model.run;

import dev.exactdraw.bits.Key;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.step.StreamPosition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The streams of the run at hand. Each has its own sampler, so that none loses its place. */
public final class RunStreams {
  /** A stream's name, and whether all rows share it. */
  public record Name(Key name, boolean shared) {}

  private final List<Name> names;
  private final Supplier<KeyedSampler> newSampler;
  private final @Nullable KeyedSampler[] samplers;
  private final boolean[] attached;
  private Key row = Key.of(0);
  private long replicate;

  public RunStreams(List<Name> names, Supplier<KeyedSampler> newSampler) {
    this.names = names;
    this.newSampler = newSampler;
    samplers = new KeyedSampler[names.size()];
    attached = new boolean[names.size()];
  }

  public void turnTo(Key newRow, long newReplicate) {
    row = newRow;
    replicate = newReplicate;
    Arrays.fill(attached, false);
  }

  KeyedSampler of(int slot, RunState state) {
    KeyedSampler sampler = samplers[slot];
    return sampler != null && attached[slot] ? sampler : attach(slot, state);
  }

  private KeyedSampler attach(int slot, RunState state) {
    KeyedSampler sampler = Objects.requireNonNullElseGet(samplers[slot], newSampler);
    samplers[slot] = sampler;
    StreamPosition position = state.streams[slot];
    if (position == null) {
      Name name = names.get(slot);
      position =
          sampler.start(
              name.shared()
                  ? Key.tuple(Key.of(replicate), name.name())
                  : Key.tuple(row, Key.of(replicate), name.name()));
      state.streams[slot] = position;
    }
    sampler.attach(position);
    attached[slot] = true;
    return sampler;
  }

  @Override
  public String toString() {
    return "key " + Excerpt.of(row) + ", replicate " + replicate;
  }
}
