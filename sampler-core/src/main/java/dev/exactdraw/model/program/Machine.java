package dev.exactdraw.model.program;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.model.reaction.Reactor;
import dev.exactdraw.model.run.Action;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.run.RunState;
import dev.exactdraw.model.run.RunStreams;
import dev.exactdraw.model.value.Arithmetic;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a program's runs, one at a time and on one thread. */
public final class Machine {
  private static final int MOST_VALUES_SHOWN = 12;

  private final Program program;
  private final Action[] start;
  private final Action[] step;
  private final @Nullable Reactor reactor;
  private final RunStreams streams;
  private Frame frame;

  public Machine(Program program, Seed seed, String stream, BigDecimal epsilon) {
    this.program = program.checked();
    start = program.start().toArray(Action[]::new);
    step = program.step().toArray(Action[]::new);
    reactor = program.reactions().isEmpty() ? null : new Reactor(program.reactions());
    List<RunStreams.Name> names = new ArrayList<>();
    for (Program.Variable variable : program.variables()) {
      names.add(new RunStreams.Name(Key.of(variable.name()), variable.shared()));
    }
    names.add(new RunStreams.Name(Key.of("->"), false));
    streams = new RunStreams(names, () -> new KeyedSampler(seed, stream, epsilon));
    frame = new Frame(program.drawSites());
  }

  /** Begins a run, with a value for each of the program's cells, and runs its {@code start}. */
  public RunState start(Key row, long replicate, Value[] cells) {
    RunState state = new RunState(program.variables().size());
    resume(row, replicate, cells, state);
    try {
      run(start);
      checkCounts();
    } catch (TextException e) {
      throw fault(e);
    }
    return state;
  }

  /** Turns to a run that has begun. Steps advance its state in place. */
  public void resume(Key row, long replicate, Value[] cells, RunState state) {
    streams.turnTo(row, replicate);
    frame = new Frame(state, cells, program.dt(), streams, frame);
  }

  public void step() {
    try {
      if (reactor != null) {
        reactor.runSpan(frame);
      }
      frame.addStep();
      run(step);
      checkCounts();
    } catch (TextException e) {
      throw fault(e);
    }
  }

  private void run(Action[] actions) {
    Frame current = frame;
    for (Action action : actions) {
      action.run(current);
    }
  }

  private void checkCounts() {
    for (int i = 0; i < program.counts().size(); i++) {
      Program.Count count = program.counts().get(i);
      Value value = frame.variable(count.variable().slot());
      if (value.smallCount() < 0 && (value.signum() < 0 || value.toInteger().isEmpty())) {
        throw new TextException(
            count.at(),
            "%s is in a reaction, so it must be a whole number from 0, but is %s"
                .formatted(count.variable().name(), Excerpt.of(value)));
      }
    }
  }

  /** The time after so many steps, as it is written. */
  public static Value time(Program program, long steps) {
    return Rounding.stored(Arithmetic.multiply(program.dt(), Value.of(steps)));
  }

  private RunFault fault(TextException failure) {
    Map.Entry<Integer, Map<String, Node>> statement = program.reads().floorEntry(failure.index());
    String values =
        (statement == null ? Map.<String, Node>of() : statement.getValue())
            .entrySet().stream()
                .filter(read -> !(read.getValue() instanceof Node.Failure))
                .limit(MOST_VALUES_SHOWN)
                .map(read -> read.getKey() + " = " + Excerpt.of(read.getValue().evaluate(frame)))
                .collect(Collectors.joining(", "));
    return new RunFault(
        "%s\n  for %s, time %s%s"
            .formatted(
                program.text().describe(failure),
                streams,
                time(program, frame.state().steps()),
                values.isEmpty() ? "" : ", with " + values));
  }
}
