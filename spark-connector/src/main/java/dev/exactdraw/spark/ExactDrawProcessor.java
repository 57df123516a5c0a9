package dev.exactdraw.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.validate_utf8;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.RowStreams.Outcome;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.OutputMode;
import org.apache.spark.sql.streaming.StatefulProcessor;
import org.apache.spark.sql.streaming.TTLConfig;
import org.apache.spark.sql.streaming.TimeMode;
import org.apache.spark.sql.streaming.TimerValues;
import org.apache.spark.sql.streaming.ValueState;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;

/**
 * Continues each key's stream from row to row under {@code transformWithState}, across
 * micro-batches and restarts. It also runs on a static Dataset.
 *
 * <pre>{@code
 * Dataset<Row> claims =
 *     ExactDrawProcessor.builder(Seed.of(42), "claims")
 *         .keyBy("id").orderBy("day").lawColumn("law")
 *         .build(requests.schema())
 *         .applyTo(requests);
 * }</pre>
 *
 * <p>Each row comes out with {@code draw_number}, {@code draw_value} and {@code draw_error}. A row
 * whose key or distribution is NULL draws nothing. A key's state never expires.
 */
public final class ExactDrawProcessor extends StatefulProcessor<byte[], Row, Row> {
  private static final long serialVersionUID = 1L;

  /** The state's name, like its type and the grouping key's, is in users' checkpoints. */
  private static final String STATE_NAME = "exactdraw";

  private final ProcessorSettings settings;
  private final RowLayout layout;
  private transient @Nullable ValueState<byte[]> state;
  private transient @Nullable BatchDrawer drawer;

  private ExactDrawProcessor(ProcessorSettings settings, RowLayout layout) {
    this.settings = settings;
    this.layout = layout;
  }

  /** Starts a processor. Two that share a seed and a stream name draw the same numbers. */
  public static Builder builder(Seed seed, String stream) {
    return new Builder(seed, stream);
  }

  /** Groups the rows by {@link #groupingKey} and runs this processor on them, in append mode. */
  public Dataset<Row> applyTo(Dataset<Row> rows) {
    if (!rows.schema().catalogString().equals(layout.schema().catalogString())) {
      throw new IllegalArgumentException(
          "The processor was built for the columns "
              + layout.schema().toDDL()
              + ", but the rows have "
              + rows.schema().toDDL()
              + ".");
    }
    Dataset<Row> checked = rows;
    for (StructField field : layout.keyFields()) {
      if (field.dataType() instanceof StringType) {
        // A Row would hold malformed text repaired, which gives different keys one stream.
        String quoted = "`" + field.name().replace("`", "``") + "`";
        checked = checked.withColumn(field.name(), validate_utf8(col(quoted)));
      }
    }
    return checked
        .groupByKey(groupingKey(), Encoders.BINARY())
        .transformWithState(this, TimeMode.None(), OutputMode.Append(), outputEncoder());
  }

  /** What to pass to {@code groupByKey}, with {@code Encoders.BINARY()}. */
  public MapFunction<Row, byte[]> groupingKey() {
    RowLayout columns = layout;
    return row -> encode(columns.key(row));
  }

  private static byte[] encode(@Nullable Key key) {
    return key == null ? new byte[0] : key.encoded();
  }

  /** What to pass to {@code transformWithState}: the input's columns, then the three of a draw. */
  public Encoder<Row> outputEncoder() {
    return Encoders.row(
        layout
            .schema()
            .add(RowStreams.NUMBER_COLUMN, DataTypes.LongType)
            .add(RowStreams.VALUE_COLUMN, SparkTypes.dataType(settings.type()))
            .add(RowStreams.ERROR_COLUMN, DataTypes.StringType));
  }

  @Override
  public void init(OutputMode outputMode, TimeMode timeMode) {
    // A key whose state expired would replay its values.
    state = getHandle().getValueState(STATE_NAME, Encoders.BINARY(), TTLConfig.NONE());
    drawer = new BatchDrawer(settings, layout);
  }

  @Override
  public Iterator<Row> handleInputRows(byte[] key, Iterator<Row> rows, TimerValues timers) {
    BatchDrawer batch = Objects.requireNonNull(drawer);
    return key.length == 0
        ? rows.map(row -> BatchDrawer.extend(row, Outcome.NONE))
        : batch.draw(Key.decode(key), rows, Objects.requireNonNull(state));
  }

  /** Needs the key, the order, and either {@link #law} or {@link #lawColumn}. */
  public static final class Builder {
    private final Seed seed;
    private final String stream;
    private List<String> key = List.of();
    private List<String> order = List.of();
    private @Nullable String law;
    private @Nullable String lawColumn;
    private BigDecimal epsilon = BigDecimal.ZERO;
    private ResultType type = ResultType.BIGINT;
    private boolean keepErrors;

    private Builder(Seed seed, String stream) {
      this.seed = Objects.requireNonNull(seed, "seed");
      this.stream = Objects.requireNonNull(stream, "stream");
    }

    /** One column gives a text, integer or bytes key, and several a tuple. */
    public Builder keyBy(String... columns) {
      key = List.of(columns);
      return this;
    }

    /**
     * A key's rows in one batch are drawn in ascending order of these columns. Rows that tie but
     * differ are bad requests, since their values would depend on the partitioning.
     */
    public Builder orderBy(String... columns) {
      order = List.of(columns);
      return this;
    }

    /** The distribution of every row. */
    public Builder law(String distribution) {
      law = Objects.requireNonNull(distribution, "distribution");
      return this;
    }

    /** The text column that holds each row's distribution; see {@link ExactDraw#law}. */
    public Builder lawColumn(String column) {
      lawColumn = Objects.requireNonNull(column, "column");
      return this;
    }

    /** The fresh bits that a draw may waste on average, from 0, the default, to 1. */
    public Builder epsilon(double epsilon) {
      this.epsilon = RowStreams.epsilon(epsilon);
      return this;
    }

    /** Makes {@code draw_value} x·step as a DECIMAL(38, 18), instead of x as a BIGINT. */
    public Builder decimalValues() {
      type = ResultType.DECIMAL;
      return this;
    }

    /** Makes {@code draw_value} a DOUBLE, as a continuous law with no step needs. */
    public Builder doubleValues() {
      type = ResultType.DOUBLE;
      return this;
    }

    /** Makes a bad request a row with its cause in {@code draw_error}, instead of a failure. */
    public Builder keepErrors() {
      keepErrors = true;
      return this;
    }

    /**
     * Builds a processor for rows of this schema.
     *
     * @throws IllegalArgumentException if a setting is missing or bad, or does not fit the schema
     */
    public ExactDrawProcessor build(StructType schema) {
      if (key.isEmpty() || order.isEmpty()) {
        throw new IllegalArgumentException("keyBy and orderBy each need at least one column.");
      }
      if ((law == null) == (lawColumn == null)) {
        throw new IllegalArgumentException("Give either law or lawColumn, and not both.");
      }
      if (law != null) {
        type.check(law, ProcessorSettings::formOf);
      }
      for (String name : schema.fieldNames()) {
        if (RowStreams.COLUMNS.stream().anyMatch(name::equalsIgnoreCase)) {
          throw new IllegalArgumentException(
              "The processor adds a column '"
                  + name
                  + "'. Rename the input's column of that name.");
        }
      }
      return new ExactDrawProcessor(
          new ProcessorSettings(seed, stream, epsilon, type, law, keepErrors),
          new RowLayout(schema, key, order, lawColumn));
    }
  }
}
