package dev.exactdraw.spark;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.sql.ResultType;
import dev.exactdraw.sql.RowStreams;
import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a processor draws.
 *
 * @param law the distribution of every row, unless a column holds them
 */
record ProcessorSettings(
    Seed seed,
    String stream,
    BigDecimal epsilon,
    ResultType type,
    @Nullable String law,
    boolean keepErrors)
    implements Serializable {
  static String formOf(ResultType type) {
    return type == ResultType.DOUBLE ? "doubleValues()" : "decimalValues()";
  }

  RowStreams newStreams() {
    return new RowStreams(seed, stream, epsilon, type, ProcessorSettings::formOf);
  }
}
