package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.input.GoodRows;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.run.Drawn;
import dev.exactdraw.model.run.RunState;
import dev.exactdraw.model.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves runs on, a stretch at a time. Where a stretch ends changes no value. */
final class Runner implements AutoCloseable {
  private static final int MOST_VALUES = 4096;
  private static final long MOST_NANOS = 20_000_000;

  private final RunPlan plan;
  private final Machine machine;
  private final Program.Output[] outputs;
  private final GoodRows.@Nullable Cursor<RowCells> table;
  private long rowNumber = -1;
  private RowCells row = new RowCells(Key.of(0), new Value[0]);
  private @Nullable RunState unfinished;

  Runner(RunPlan plan) {
    this.plan = plan;
    StreamSpec streams = plan.streams();
    Program program = plan.model().program();
    machine = new Machine(program, streams.readSeed(), streams.name(), streams.epsilon());
    outputs = program.outputs().toArray(Program.Output[]::new);
    table = plan.table() == null ? null : plan.table().cursor();
  }

  /** Begins a run, or goes on with one in place. */
  Stretch advance(long run, @Nullable RunState begun) {
    turnTo(plan.rowOf(run));
    long replicate = plan.replicateOf(run);
    List<Stretch.Moment> moments = new ArrayList<>();
    Drawn drawnBefore = begun == null ? Drawn.NOTHING : begun.drawn();
    long stepsBefore = begun == null ? -1 : begun.steps();
    RunState state = begun;
    if (state == null) {
      state = machine.start(row.key(), replicate, row.cells());
      moments.add(moment(state));
    } else {
      machine.resume(row.key(), replicate, row.cells(), state);
    }
    if (state.steps() < plan.written().last()) {
      step(state, moments);
    }
    unfinished = state.steps() < plan.written().last() ? state : null;
    return new Stretch(
        row.key(),
        rowNumber,
        replicate,
        moments,
        state.steps() - stepsBefore,
        state.drawn().since(drawnBefore));
  }

  private void step(RunState state, List<Stretch.Moment> moments) {
    Timeline written = plan.written();
    long started = System.nanoTime();
    do {
      machine.step();
      if (written.includes(state.steps())) {
        moments.add(moment(state));
      }
    } while (state.steps() < written.last()
        && moments.size() * outputs.length < MOST_VALUES
        && System.nanoTime() - started < MOST_NANOS);
  }

  /** The state of the last run, unless that has ended. */
  @Nullable RunState unfinished() {
    return unfinished;
  }

  private void turnTo(long number) {
    if (number != rowNumber) {
      row = table == null ? new RowCells(Key.of(number), row.cells()) : table.get(number);
      rowNumber = number;
    }
  }

  private Stretch.Moment moment(RunState state) {
    @Nullable Value[] values = new Value[outputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          outputs[i].isCell() ? row.cells()[outputs[i].slot()] : state.value(outputs[i].slot());
    }
    return new Stretch.Moment(state.steps(), values);
  }

  /** Fails if the table has changed since it was checked. */
  void finish() {
    if (table != null) {
      table.finish();
    }
  }

  @Override
  public void close() {
    if (table != null) {
      table.close();
    }
  }
}
