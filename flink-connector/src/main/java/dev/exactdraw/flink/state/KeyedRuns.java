package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.StateView;
import dev.exactdraw.model.Variables;
import dev.exactdraw.model.program.Cells;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.run.Drawn;
import dev.exactdraw.model.run.RunState;
import dev.exactdraw.model.value.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.util.ExceptionUtils;

/** The run of a model for each key, in keyed state. */
@Internal
public final class KeyedRuns {
  /** What a step has left, and what it drew. */
  public record Step(Variables variables, Drawn drawn) {}

  private final Program program;
  private final Machine machine;
  private final ValueState<RunState> state;

  /** Opens the state, and refuses one that another model or stream has left. */
  public KeyedRuns(
      RuntimeContext context,
      Model model,
      Seed seed,
      String stream,
      BigDecimal epsilon,
      String mode) {
    program = model.program();
    machine = new Machine(program, seed, stream, epsilon);
    RunSerializer serializer =
        new RunSerializer(
            StreamIdentity.of(seed, stream, epsilon, mode), model.definition().lines());
    try {
      state = context.getState(new ValueStateDescriptor<>("exactdraw-model", serializer));
    } catch (RuntimeException e) {
      // Flink wraps the reason in "Error while getting state".
      throw ExceptionUtils.findThrowable(e, StreamRefusedException.class).orElseThrow(() -> e);
    }
  }

  /** Runs one step for Flink's current key. Columns that are refused change nothing. */
  public Step step(Key row, long replicate, Map<String, ?> columns) throws IOException {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate must be at least 0, but is " + replicate);
    }
    Value[] cells = Cells.of(program, columns);
    RunState run = state.value();
    Drawn before = run == null ? Drawn.NOTHING : run.drawn();
    if (run == null) {
      run = machine.start(row, replicate, cells);
    } else {
      machine.resume(row, replicate, cells, run);
    }
    machine.step();
    state.update(run);
    return new Step(new StateView(program, run), run.drawn().since(before));
  }

  public void clear() {
    state.clear();
  }
}
