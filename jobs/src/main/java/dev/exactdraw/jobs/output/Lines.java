package dev.exactdraw.jobs.output;

import org.apache.flink.api.common.typeinfo.TypeInformation;

/**
 * Consecutive rows of a job's output. A job may emit them in any order.
 *
 * @param position the number of the first of them in the whole output, from 0
 * @param count how many rows they are
 * @param text the rows, each with its line end
 */
public record Lines(long position, int count, String text) {
  /** For a function that returns lines. */
  public static final TypeInformation<Lines> TYPE = TypeInformation.of(Lines.class);

  /** One row, given without its line end. */
  public static Lines of(long position, String line) {
    return new Lines(position, 1, line + '\n');
  }
}
