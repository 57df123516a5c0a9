package dev.exactdraw.flink.table;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.RowStreams.Outcome;
import java.math.BigDecimal;
import org.apache.flink.table.catalog.DataTypeFactory;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.ProcessTableFunction;
import org.apache.flink.table.functions.SpecializedFunction;
import org.apache.flink.table.functions.UserDefinedFunction;
import org.apache.flink.table.types.inference.TypeInference;
import org.apache.flink.types.ColumnList;
import org.apache.flink.types.Row;
import org.jspecify.annotations.Nullable;

/** The body of both process table functions. It is public for Flink's generated code. */
@Internal
public class StreamProcessFunction extends ProcessTableFunction<Row>
    implements SpecializedFunction {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final ResultType type;
  private final boolean specialized;
  private transient @Nullable ProcessRows rows;

  StreamProcessFunction(String name, ResultType type) {
    this(name, type, false);
  }

  private StreamProcessFunction(String name, ResultType type, boolean specialized) {
    this.specialized = specialized;
    this.name = name;
    this.type = type;
  }

  @Override
  public final TypeInference getTypeInference(DataTypeFactory typeFactory) {
    return ProcessSignature.of(name, type, specialized);
  }

  /**
   * The copy that runs takes its arguments as they come. Under the declared signature, Flink 2.3
   * would generate code that does not compile for {@code seed => 42}, an INT. It would also convert
   * the columns that only pass through, and repair a key's malformed text.
   */
  @Override
  public final UserDefinedFunction specialize(SpecializedContext context) {
    return new StreamProcessFunction(name, type, true);
  }

  /** Called by Flink for each row. The arguments after the row are the same in every call. */
  public final void eval(
      Context context,
      Row state,
      RowData row,
      @Nullable Number seed,
      @Nullable String streamName,
      @Nullable String law,
      @Nullable ColumnList lawColumn,
      @Nullable Number epsilon,
      @Nullable Boolean keepErrors) {
    if (rows == null) {
      if (seed == null || streamName == null) {
        throw new IllegalArgumentException(name + ": seed and stream_name must not be NULL.");
      }
      BigDecimal exactEpsilon = RowStreams.epsilon(epsilon == null ? 0 : epsilon.doubleValue());
      RowStreams streams =
          new RowStreams(
              Seed.of(seed.longValue()), streamName, exactEpsilon, type, FunctionClasses.VALUES);
      rows = new ProcessRows(streams, context.tableSemanticsFor(ProcessSignature.INPUT), lawColumn);
    }
    Outcome outcome = rows.draw(state, row, law);
    if (outcome.error() != null && !Boolean.TRUE.equals(keepErrors)) {
      throw new IllegalArgumentException(
          name + ": " + outcome.error() + " (keep_errors => TRUE keeps such rows)");
    }
    collect(Row.of(outcome.number(), outcome.value(), outcome.error()));
  }
}
