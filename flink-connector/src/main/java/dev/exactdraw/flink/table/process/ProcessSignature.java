package dev.exactdraw.flink.table.process;

import static org.apache.flink.table.types.inference.StaticArgumentTrait.PASS_COLUMNS_THROUGH;
import static org.apache.flink.table.types.inference.StaticArgumentTrait.SET_SEMANTIC_TABLE;

import dev.exactdraw.flink.table.call.CheckedArguments;
import dev.exactdraw.flink.table.call.FlinkValues;
import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.StateTypeStrategy;
import org.apache.flink.table.types.inference.StaticArgument;
import org.apache.flink.table.types.inference.StaticArgumentTrait;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.table.types.inference.TypeStrategies;
import org.apache.flink.table.types.inference.TypeStrategy;

/** The arguments, state and result of the process table functions. */
@Internal
public final class ProcessSignature {
  static final String INPUT = "input";
  static final String ORDER_BY = "order_by";
  static final String SEED = "seed";
  static final String STREAM_NAME = "stream_name";
  static final String LAW = "law";
  static final String LAW_COLUMN = "law_column";
  static final String EPSILON = "epsilon";
  static final String KEEP_ERRORS = "keep_errors";

  private ProcessSignature() {}

  /**
   * The specialized copy, which is the one that runs, takes its arguments as they come. Under the
   * declared signature, Flink 2.3 would generate code that does not compile for {@code seed => 42},
   * an INT. It would also convert the columns that only pass through, and repair a key's malformed
   * text.
   */
  public static TypeInference of(StreamFunction function, boolean specialized) {
    TypeInference.Builder inference = TypeInference.newBuilder();
    if (!specialized) {
      inference.staticArguments(arguments(function));
    }
    return inference
        .inputTypeStrategy(
            new CheckedArguments(
                INPUT + ", ...",
                call -> {
                  new ProcessCall(function, call).check();
                  return argumentTypes(call, specialized);
                }))
        .stateTypeStrategies(new LinkedHashMap<>(states(function)))
        .outputTypeStrategy(call -> Optional.of(result(function, call)))
        .build();
  }

  /** Queries may give these by position, and Flink's own two after them, so none can be added. */
  static List<StaticArgument> arguments(StreamFunction function) {
    List<StaticArgument> arguments = new ArrayList<>();
    if (function.inOrder()) {
      // Flink gives no timers to a function whose columns it passes through.
      arguments.add(input(EnumSet.of(SET_SEMANTIC_TABLE)));
      arguments.add(StaticArgument.scalar(ORDER_BY, DataTypes.DESCRIPTOR(), false));
    } else {
      arguments.add(input(EnumSet.of(SET_SEMANTIC_TABLE, PASS_COLUMNS_THROUGH)));
    }
    arguments.add(StaticArgument.scalar(SEED, DataTypes.BIGINT(), true));
    arguments.add(StaticArgument.scalar(STREAM_NAME, DataTypes.STRING(), false));
    arguments.add(StaticArgument.scalar(LAW, DataTypes.STRING(), true));
    arguments.add(StaticArgument.scalar(LAW_COLUMN, DataTypes.DESCRIPTOR(), true));
    arguments.add(StaticArgument.scalar(EPSILON, DataTypes.DOUBLE(), true));
    arguments.add(StaticArgument.scalar(KEEP_ERRORS, DataTypes.BOOLEAN(), true));
    return arguments;
  }

  private static StaticArgument input(EnumSet<StaticArgumentTrait> traits) {
    return StaticArgument.table(INPUT, RowData.class, false, traits);
  }

  private static List<DataType> argumentTypes(CallContext call, boolean specialized) {
    List<DataType> types = new ArrayList<>(call.getArgumentDataTypes());
    if (specialized) {
      types.set(0, types.get(0).bridgedTo(RowData.class));
    }
    return types;
  }

  /** The states' names and types are in users' savepoints. */
  private static Map<String, StateTypeStrategy> states(StreamFunction function) {
    Map<String, StateTypeStrategy> states = new LinkedHashMap<>();
    states.put("exactdraw", lasting(DataTypes.ROW(DataTypes.FIELD("state", DataTypes.BYTES()))));
    if (function.inOrder()) {
      states.put("exactdraw_progress", lasting(WaitingRows.PROGRESS));
      states.put("exactdraw_counts", lasting(WaitingRows.COUNTS));
      states.put(
          "exactdraw_rows",
          lasting(
              call -> Optional.of(WaitingRows.rows(new ProcessCall(function, call).columns()))));
    }
    return states;
  }

  private static StateTypeStrategy lasting(DataType type) {
    return lasting(TypeStrategies.explicit(type));
  }

  /** Overrides table.exec.state.ttl: a key whose state expired would replay its values. */
  private static StateTypeStrategy lasting(TypeStrategy type) {
    return StateTypeStrategy.of(type, Duration.ZERO);
  }

  private static DataType result(StreamFunction function, CallContext call) {
    List<DataTypes.Field> fields = new ArrayList<>();
    if (function.inOrder()) {
      fields.addAll(new ProcessCall(function, call).columns().besideKey());
    }
    add(fields, RowStreams.NUMBER_COLUMN, DataTypes.BIGINT());
    add(fields, RowStreams.VALUE_COLUMN, FlinkValues.dataType(function.type()));
    add(fields, RowStreams.ERROR_COLUMN, DataTypes.STRING());
    DataType row = DataTypes.ROW(fields);
    return function.inOrder() ? row.bridgedTo(RowData.class) : row;
  }

  /** A name that is taken gets a number, as Flink gives it beside columns that pass through. */
  private static void add(List<DataTypes.Field> fields, String name, DataType type) {
    List<String> taken = fields.stream().map(DataTypes.Field::getName).toList();
    String free = name;
    for (int number = 0; taken.contains(free); number++) {
      free = name + number;
    }
    fields.add(DataTypes.FIELD(free, type));
  }
}
