package dev.exactdraw.flink.table.call;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowFunction;
import dev.exactdraw.sql.SharedBitsWatch;
import dev.exactdraw.sql.SqlArgument;
import dev.exactdraw.sql.SqlFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.table.types.inference.TypeStrategies;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.LogicalTypeFamily;
import org.jspecify.annotations.Nullable;

/** Plans and evaluates one of the scalar functions. Flink gives each task its own copy. */
@Internal
public final class ScalarCall implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SqlFunction function;
  private transient @Nullable RowFunction rows;

  public ScalarCall(SqlFunction function) {
    this.function = function;
  }

  /** Lets the call's draws be compared with those of the task's other calls. */
  public void open() {
    rows = function.newRowFunction(TaskWatch.join());
  }

  public void close() {
    TaskWatch.leave();
  }

  public TypeInference typeInference(DataType result) {
    return TypeInference.newBuilder()
        .inputTypeStrategy(new CheckedArguments(function.parameters(), this::check))
        .outputTypeStrategy(TypeStrategies.explicit(result))
        .build();
  }

  private List<DataType> check(CallContext call) {
    List<SqlArgument> arguments = new ArrayList<>();
    List<DataType> internal = new ArrayList<>();
    for (DataType dataType : call.getArgumentDataTypes()) {
      LogicalType type = dataType.getLogicalType();
      String constant =
          type.is(LogicalTypeFamily.CHARACTER_STRING)
              ? CheckedArguments.literal(call, arguments.size(), String.class)
              : null;
      arguments.add(FlinkValues.describe(type, constant));
      internal.add(dataType.toInternal());
    }
    function.check(arguments);
    return internal;
  }

  public @Nullable Object evaluate(@Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument == null) {
        return null;
      }
    }
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = FlinkValues.toJava(arguments[i]);
    }
    if (rows == null) {
      rows = function.newRowFunction(SharedBitsWatch.unheard());
    }
    return rows.apply(values);
  }
}
