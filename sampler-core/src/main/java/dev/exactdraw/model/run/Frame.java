package dev.exactdraw.model.run;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.model.value.Arithmetic;
import dev.exactdraw.model.value.Value;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an expression can see and use: one run's variables, cells, time and streams. */
public final class Frame {
  private final RunState state;
  private final Value[] cells;
  private final Value dt;
  private final @Nullable RunStreams streams;
  private final Draw.@Nullable Made[] made;
  private int stream;
  private int termsLeft = Limits.SUM_TERMS;
  private @Nullable Value time;

  /** It takes over the laws that an earlier frame of the same model and thread had made. */
  public Frame(RunState state, Value[] cells, Value dt, RunStreams streams, Frame earlier) {
    this.state = state;
    this.cells = cells;
    this.dt = dt;
    this.streams = streams;
    this.made = earlier.made;
  }

  /** A frame of no run, in which constants can be worked out. */
  public Frame(int drawSites) {
    state = new RunState(0);
    cells = new Value[0];
    dt = Value.ONE;
    streams = null;
    made = new Draw.Made[drawSites];
  }

  public RunState state() {
    return state;
  }

  public Value variable(int slot) {
    return Objects.requireNonNull(state.values[slot]);
  }

  public void set(int slot, Value stored) {
    state.values[slot] = stored;
  }

  Value cell(int slot) {
    return cells[slot];
  }

  public Value dt() {
    return dt;
  }

  public Value time() {
    if (time == null) {
      time = Arithmetic.multiply(dt, Value.of(state.steps));
    }
    return time;
  }

  public void addStep() {
    state.steps++;
    time = null;
  }

  /** Starts a statement, whose draws come from this variable's stream. */
  public void begin(int streamSlot) {
    stream = streamSlot;
    termsLeft = Limits.SUM_TERMS;
  }

  /** Starts a rate, or a draw of the reactions. */
  public void beginReaction() {
    begin(state.values.length);
  }

  public KeyedSampler stream() {
    return Objects.requireNonNull(streams).of(stream, state);
  }

  /** Checks the count of a sum, and charges it to the statement. */
  int takeTerms(Value count) {
    BigInteger terms = count.toInteger().orElse(null);
    if (terms == null || terms.signum() < 0) {
      throw new IllegalArgumentException(
          "sum: n must be a whole number from 0, but is " + Excerpt.of(count));
    }
    if (terms.compareTo(BigInteger.valueOf(termsLeft)) > 0) {
      throw new IllegalArgumentException(
          "sum: n is %s, which takes this line past the limit of %s terms"
              .formatted(Excerpt.of(count), Limits.SUM_TERMS));
    }
    termsLeft -= terms.intValue();
    return terms.intValue();
  }

  Draw.@Nullable Made made(int site) {
    return made[site];
  }

  void keep(int site, Draw.Made law) {
    made[site] = law;
  }
}
