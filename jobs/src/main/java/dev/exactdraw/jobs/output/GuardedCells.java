package dev.exactdraw.jobs.output;

import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;

/** Counts the cells that are written with an apostrophe before them, as the rows pass. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
public final class GuardedCells extends RichMapFunction<Lines, Lines> {
  private static final long serialVersionUID = 1L;
  private static final String COUNT = "exactdraw.jobs.guarded-cells";

  private final RowFormat format;
  private transient LongCounter count;

  public GuardedCells(RowFormat format) {
    this.format = format;
  }

  /** What to tell the user, if any cell was changed. */
  public static Optional<String> note(Map<String, Object> accumulators) {
    long cells = (Long) accumulators.getOrDefault(COUNT, 0L);
    return cells == 0
        ? Optional.empty()
        : Optional.of(
            "%s %s written with an apostrophe in front, so that no spreadsheet runs a formula. As a key, that is another text: give --raw if a program reads the output."
                .formatted(cells, cells == 1 ? "cell is" : "cells are"));
  }

  @Override
  public void open(OpenContext context) {
    count = getRuntimeContext().getLongCounter(COUNT);
  }

  @Override
  public Lines map(Lines lines) {
    count.add(format.countGuarded(lines.text()));
    return lines;
  }
}
