package dev.exactdraw.model.run;

import dev.exactdraw.internal.Limits;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.model.value.ValueBytes;
import dev.exactdraw.step.StreamPosition;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that a run carries from step to step. Its bytes hold no version: whoever stores them keeps
 * that.
 */
public final class RunState {
  final @Nullable Value[] values;

  /** That of each variable, and then that of the reactions; null until it draws. */
  final @Nullable StreamPosition[] streams;

  long steps;

  public RunState(int variables) {
    values = new Value[variables];
    streams = new StreamPosition[variables + 1];
  }

  /** The variable's value, if it has one yet. */
  public @Nullable Value value(int slot) {
    return values[slot];
  }

  public long steps() {
    return steps;
  }

  /** What the run's streams have drawn so far. */
  public Drawn drawn() {
    long begun = 0;
    long draws = 0;
    long bits = 0;
    for (StreamPosition position : streams) {
      if (position != null) {
        begun++;
        draws += position.draws();
        bits += position.bitsUsed();
      }
    }
    return new Drawn(begun, draws, bits);
  }

  public RunState copy() {
    RunState copy = new RunState(values.length);
    copy.steps = steps;
    System.arraycopy(values, 0, copy.values, 0, values.length);
    for (int i = 0; i < streams.length; i++) {
      StreamPosition position = streams[i];
      copy.streams[i] = position == null ? null : position.copy();
    }
    return copy;
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(values.length);
    out.writeLong(steps);
    for (Value value : values) {
      ValueBytes.write(value, out);
    }
    for (StreamPosition position : streams) {
      out.writeBoolean(position != null);
      if (position != null) {
        position.write(out);
      }
    }
  }

  public static RunState read(DataInput in) throws IOException {
    int variables = in.readInt();
    long steps = in.readLong();
    if (variables < 0 || variables > Limits.MODEL_LENGTH || steps < 0) {
      throw new IOException("a model's state is corrupt: a count is out of range");
    }
    RunState state = new RunState(variables);
    state.steps = steps;
    for (int i = 0; i < variables; i++) {
      state.values[i] = ValueBytes.read(in);
    }
    for (int i = 0; i <= variables; i++) {
      state.streams[i] = in.readBoolean() ? StreamPosition.read(in) : null;
    }
    return state;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunState that
        && steps == that.steps
        && Arrays.equals(streams, that.streams)
        && Arrays.toString(values).equals(Arrays.toString(that.values));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(steps) + Arrays.hashCode(streams);
  }
}
