package dev.exactdraw.model;

import dev.exactdraw.bits.Key;
import dev.exactdraw.model.program.Cells;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.program.Program;
import java.math.BigDecimal;
import java.util.Map;

/**
 * One row of a {@link Model} in one replicate, for one thread at a time.
 *
 * <p>A fault, such as a probability above 1, throws {@link IllegalStateException} with the line,
 * the key, the replicate, the time and the values involved. The run cannot go on after one.
 */
public final class ModelRun implements Variables {
  private final Machine machine;
  private final StateView view;
  private final Key key;
  private final long replicate;
  private boolean unfinished;

  ModelRun(Program program, Machine machine, Key key, long replicate, Map<String, ?> columns) {
    this.machine = machine;
    this.key = key;
    this.replicate = replicate;
    view = new StateView(program, machine.start(key, replicate, Cells.of(program, columns)));
  }

  /** Runs the reactions for dt, and then the {@code step} section. */
  public void step() {
    if (unfinished) {
      throw new IllegalStateException("this run cannot go on, since its last step failed");
    }
    unfinished = true;
    machine.step();
    unfinished = false;
  }

  /** The same, with other columns from now on. If they are refused, nothing changes. */
  public void step(Map<String, ?> columns) {
    machine.resume(key, replicate, Cells.of(view.program(), columns), view.state());
    step();
  }

  @Override
  public BigDecimal time() {
    return view.time();
  }

  @Override
  public BigDecimal number(String variable) {
    return view.number(variable);
  }

  @Override
  public String text(String variable) {
    return view.text(variable);
  }
}
