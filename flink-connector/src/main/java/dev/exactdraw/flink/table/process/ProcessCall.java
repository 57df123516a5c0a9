package dev.exactdraw.flink.table.process;

import static dev.exactdraw.flink.table.process.ProcessSignature.EPSILON;
import static dev.exactdraw.flink.table.process.ProcessSignature.KEEP_ERRORS;
import static dev.exactdraw.flink.table.process.ProcessSignature.LAW;
import static dev.exactdraw.flink.table.process.ProcessSignature.LAW_COLUMN;
import static dev.exactdraw.flink.table.process.ProcessSignature.ORDER_BY;
import static dev.exactdraw.flink.table.process.ProcessSignature.SEED;
import static dev.exactdraw.flink.table.process.ProcessSignature.STREAM_NAME;

import dev.exactdraw.flink.table.call.CheckedArguments;
import dev.exactdraw.flink.table.call.FlinkValues;
import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams;
import java.util.List;
import java.util.function.Supplier;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.table.api.ValidationException;
import org.apache.flink.table.functions.TableSemantics;
import org.apache.flink.table.types.inference.CallContext;
import org.apache.flink.table.types.inference.StaticArgument;
import org.apache.flink.types.ColumnList;
import org.jspecify.annotations.Nullable;

/** Reads and checks one call of a process table function while its query is planned. */
@Internal
public final class ProcessCall {
  private final StreamFunction function;
  private final CallContext call;
  private final List<String> argumentNames;

  public ProcessCall(StreamFunction function, CallContext call) {
    this.function = function;
    this.call = call;
    this.argumentNames =
        ProcessSignature.arguments(function).stream().map(StaticArgument::getName).toList();
  }

  /** Plans a call that draws for rows as they arrive. Its arguments come with each row. */
  public StreamPlan planInArrivalOrder(ReadableConfig options) {
    RowLosses.warn(function, table());
    return refusingInWords(() -> plan(options));
  }

  /** Plans a call that orders rows. A restored timer may fire before any row brings arguments. */
  public OrderedPlan planInOrder(ReadableConfig options) {
    return refusingInWords(
        () -> {
          RowLosses.refuseOnTime(table());
          RowLosses.refuseInterruptibleTimers(options);
          StreamArguments arguments =
              StreamArguments.of(
                  constant(SEED, Long.class),
                  constant(STREAM_NAME, String.class),
                  constant(LAW, String.class),
                  constant(LAW_COLUMN, ColumnList.class),
                  constant(EPSILON, Double.class),
                  constant(KEEP_ERRORS, Boolean.class));
          return new OrderedPlan(plan(options), arguments, order());
        });
  }

  private StreamPlan plan(ReadableConfig options) {
    return new StreamPlan(function, columns(), isLeftOut(SEED) ? SecretSeed.of(options) : null);
  }

  private <T> T refusingInWords(Supplier<T> plan) {
    try {
      return plan.get();
    } catch (IllegalArgumentException e) {
      // Without its cause, because the SQL client shows only the innermost message.
      ValidationException refusal =
          new ValidationException(function.sqlName() + ": " + e.getMessage());
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  /** Checks all that is known before the query's options are. */
  void check() {
    try {
      checkArguments();
      if (call.getTableSemantics(0).isPresent()) {
        checkColumns();
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(function.sqlName() + ": " + e.getMessage(), e);
    }
  }

  InputColumns columns() {
    return InputColumns.of(table());
  }

  private void checkArguments() {
    if (isLeftOut(STREAM_NAME)) {
      throw new IllegalArgumentException("stream_name must not be NULL.");
    }
    if (isLeftOut(LAW) == isLeftOut(LAW_COLUMN)) {
      throw new IllegalArgumentException(
          "Give either law => 'poisson(3.7)' or law_column => DESCRIPTOR(name), and not both.");
    }
    String law = literal(LAW, String.class);
    if (law != null) {
      function.type().check(law, function::formOf);
    }
    Double epsilon = literal(EPSILON, Double.class);
    if (epsilon != null) {
      RowStreams.epsilon(epsilon);
    }
  }

  private void checkColumns() {
    InputColumns columns = columns();
    List<String> names = columns.names();
    for (int column : columns.key()) {
      FlinkValues.describe(columns.type(column), null)
          .requireKey("The PARTITION BY column '" + names.get(column) + "'");
    }
    if (!isLeftOut(LAW_COLUMN)) {
      List<String> named = columnNames(LAW_COLUMN);
      if (named.size() != 1 || !names.contains(named.get(0))) {
        throw new IllegalArgumentException(
            "law_column must name one of the columns " + names + ", not " + named + ".");
      }
      FlinkValues.describe(columns.type(names.indexOf(named.get(0))), null)
          .requireText("The law_column '" + named.get(0) + "'");
    }
    if (function.inOrder()) {
      RowLosses.refuseOrderBy(table());
      order().checkTimeColumn(table().timeColumn());
    }
  }

  private RowOrder order() {
    return RowOrder.of(columns(), columnNames(ORDER_BY));
  }

  private TableSemantics table() {
    return call.getTableSemantics(0).orElseThrow();
  }

  private boolean isLeftOut(String argument) {
    return call.isArgumentNull(argumentNames.indexOf(argument));
  }

  private List<String> columnNames(String argument) {
    return call.getArgumentValue(argumentNames.indexOf(argument), ColumnList.class)
        .map(ColumnList::getNames)
        .orElse(List.of());
  }

  private <T> @Nullable T literal(String argument, Class<T> type) {
    return CheckedArguments.literal(call, argumentNames.indexOf(argument), type);
  }

  private <T> @Nullable T constant(String argument, Class<T> type) {
    T value = literal(argument, type);
    if (value == null && !isLeftOut(argument)) {
      throw new IllegalArgumentException(
          argument + " must be a literal, such as 42 or 'claims', not an expression.");
    }
    return value;
  }
}
