package dev.exactdraw.flink.table.process;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.internal.Internal;
import java.io.Serializable;
import org.apache.flink.table.functions.FunctionContext;
import org.jspecify.annotations.Nullable;

/** What the planner hands to the tasks of any call of a process table function. */
@Internal
public record StreamPlan(
    StreamFunction function, InputColumns columns, @Nullable SecretSeed secretSeed)
    implements Serializable {

  public ProcessRows open(StreamArguments arguments, FunctionContext task) {
    Seed seed = seed(arguments);
    RunningCalls.register(task, seed, secretSeed != null, arguments.stream());
    return new ProcessRows(function, columns, arguments, seed);
  }

  private Seed seed(StreamArguments arguments) {
    if (secretSeed != null) {
      return secretSeed.read(arguments.stream());
    }
    Long seed = arguments.seed();
    if (seed == null) {
      throw new IllegalArgumentException(function.sqlName() + ": seed must not be NULL.");
    }
    return Seed.of(seed);
  }
}
