package dev.exactdraw.flink.table;

import static org.apache.flink.table.types.inference.StaticArgumentTrait.PASS_COLUMNS_THROUGH;
import static org.apache.flink.table.types.inference.StaticArgumentTrait.SET_SEMANTIC_TABLE;

import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.SqlArgument;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.TableSemantics;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.StateTypeStrategy;
import org.apache.flink.table.types.inference.StaticArgument;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.table.types.inference.TypeStrategies;
import org.apache.flink.types.ColumnList;

/** The arguments, state and result of the process table functions, and their checks. */
final class ProcessSignature {
  static final String INPUT = "input";

  private static final List<StaticArgument> ARGUMENTS =
      List.of(
          StaticArgument.table(
              INPUT, RowData.class, false, EnumSet.of(SET_SEMANTIC_TABLE, PASS_COLUMNS_THROUGH)),
          StaticArgument.scalar("seed", DataTypes.BIGINT(), false),
          StaticArgument.scalar("stream_name", DataTypes.STRING(), false),
          StaticArgument.scalar("law", DataTypes.STRING(), true),
          StaticArgument.scalar("law_column", DataTypes.DESCRIPTOR(), true),
          StaticArgument.scalar("epsilon", DataTypes.DOUBLE(), true),
          StaticArgument.scalar("keep_errors", DataTypes.BOOLEAN(), true));
  private static final int SEED = 1;
  private static final int STREAM_NAME = 2;
  private static final int LAW = 3;
  private static final int LAW_COLUMN = 4;
  private static final int EPSILON = 5;

  private ProcessSignature() {}

  /** See {@link StreamProcessFunction#specialize} for the two forms. */
  static TypeInference of(String name, ResultType type, boolean specialized) {
    // The state's name and type are in users' savepoints. A time-to-live of zero overrides
    // table.exec.state.ttl: a key whose state expired would replay its values.
    DataType state = DataTypes.ROW(DataTypes.FIELD("state", DataTypes.BYTES()));
    LinkedHashMap<String, StateTypeStrategy> states = new LinkedHashMap<>();
    states.put("exactdraw", StateTypeStrategy.of(TypeStrategies.explicit(state), Duration.ZERO));
    DataType result =
        DataTypes.ROW(
            DataTypes.FIELD(RowStreams.NUMBER_COLUMN, DataTypes.BIGINT()),
            DataTypes.FIELD(RowStreams.VALUE_COLUMN, FlinkValues.dataType(type)),
            DataTypes.FIELD(RowStreams.ERROR_COLUMN, DataTypes.STRING()));
    TypeInference.Builder inference = TypeInference.newBuilder();
    if (!specialized) {
      inference.staticArguments(ARGUMENTS);
    }
    return inference
        .inputTypeStrategy(
            new CheckedArguments(
                INPUT + ", ...",
                call -> {
                  check(name, type, call);
                  return argumentTypes(call, specialized);
                }))
        .stateTypeStrategies(states)
        .outputTypeStrategy(TypeStrategies.explicit(result))
        .build();
  }

  private static void check(String name, ResultType type, CallContext call) {
    try {
      if (call.isArgumentNull(SEED) || call.isArgumentNull(STREAM_NAME)) {
        throw new IllegalArgumentException("seed and stream_name must not be NULL.");
      }
      if (call.isArgumentNull(LAW) == call.isArgumentNull(LAW_COLUMN)) {
        throw new IllegalArgumentException(
            "Give either law => 'poisson(3.7)' or law_column => DESCRIPTOR(name), and not both.");
      }
      String law = CheckedArguments.literal(call, LAW, String.class);
      if (law != null) {
        type.check(law, FunctionClasses.VALUES);
      }
      Double epsilon = CheckedArguments.literal(call, EPSILON, Double.class);
      if (epsilon != null) {
        RowStreams.epsilon(epsilon);
      }
      call.getTableSemantics(0).ifPresent(table -> checkColumns(table, call));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private static List<DataType> argumentTypes(CallContext call, boolean specialized) {
    List<DataType> types = new ArrayList<>(call.getArgumentDataTypes());
    if (specialized) {
      types.set(0, types.get(0).bridgedTo(RowData.class));
    }
    return types;
  }

  private static void checkColumns(TableSemantics table, CallContext call) {
    List<String> names = DataType.getFieldNames(table.dataType());
    for (int column : table.partitionByColumns()) {
      describe(table, column).requireKey("The PARTITION BY column '" + names.get(column) + "'");
    }
    if (!call.isArgumentNull(LAW_COLUMN)) {
      List<String> named =
          call.getArgumentValue(LAW_COLUMN, ColumnList.class)
              .map(ColumnList::getNames)
              .orElse(List.of());
      if (named.size() != 1 || !names.contains(named.get(0))) {
        throw new IllegalArgumentException(
            "law_column must name one of the columns " + names + ", not " + named + ".");
      }
      String name = named.get(0);
      describe(table, names.indexOf(name)).requireText("The law_column '" + name + "'");
    }
  }

  private static SqlArgument describe(TableSemantics table, int column) {
    return FlinkValues.describe(table.dataType().getLogicalType().getChildren().get(column), null);
  }
}
