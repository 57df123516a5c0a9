package dev.exactdraw.flink.table.process;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams;
import java.io.Serializable;
import java.math.BigDecimal;
import org.apache.flink.types.ColumnList;
import org.jspecify.annotations.Nullable;

/** The arguments that all process table functions have, which are the same for every row. */
@Internal
public record StreamArguments(
    @Nullable Long seed,
    String stream,
    @Nullable String law,
    @Nullable String lawColumn,
    BigDecimal epsilon,
    boolean keepErrors)
    implements Serializable {

  /** Takes them as Flink gives them, with null for each that was left out. */
  public static StreamArguments of(
      @Nullable Number seed,
      @Nullable String stream,
      @Nullable String law,
      @Nullable ColumnList lawColumn,
      @Nullable Number epsilon,
      @Nullable Boolean keepErrors) {
    if (stream == null) {
      throw new IllegalArgumentException("stream_name must not be NULL.");
    }
    return new StreamArguments(
        seed == null ? null : seed.longValue(),
        stream,
        law,
        lawColumn == null ? null : lawColumn.getNames().get(0),
        RowStreams.epsilon(epsilon == null ? 0 : epsilon.doubleValue()),
        Boolean.TRUE.equals(keepErrors));
  }
}
