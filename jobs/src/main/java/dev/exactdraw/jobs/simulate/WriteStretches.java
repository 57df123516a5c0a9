package dev.exactdraw.jobs.simulate;

import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.output.columns.ColumnNames;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.output.columns.KeyCells;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** Turns stretches into numbered rows of the output. */
final class WriteStretches implements FlatMapFunction<Stretch, Lines> {
  private static final long serialVersionUID = 1L;
  private static final int KEPT_TIMES = 1 << 12;

  private final Model model;
  private final List<OutputColumn> columns;
  private final Timeline timeline;
  private final long replicates;
  private final boolean withKey;
  private final RowFormat format;

  /** Every run has the same times, and one such as 5/12 is slow to round. */
  private final @Nullable Value[] times = new Value[KEPT_TIMES];

  WriteStretches(
      Model model, Timeline timeline, long replicates, boolean totals, RowFormat format) {
    this.model = model;
    this.columns =
        OutputColumn.allOf(model.program()).stream()
            .filter(column -> !totals || column.isNumber())
            .toList();
    this.timeline = timeline;
    this.replicates = replicates;
    this.withKey = !totals;
    this.format = format;
  }

  /** The columns after the key. */
  Columns columns() {
    List<String> fixed = timeline.last() > 0 ? List.of("replicate", "time") : List.of("replicate");
    List<String> own = new ArrayList<>(fixed);
    List<ColumnKind> kinds = new ArrayList<>(Collections.nCopies(fixed.size(), ColumnKind.TYPED));
    for (OutputColumn column : columns) {
      kinds.add(column.kind() == OutputColumn.Kind.TEXT ? ColumnKind.TEXT : ColumnKind.UNKNOWN);
      boolean copied = column.kind() == OutputColumn.Kind.CELL;
      own.add(copied ? ColumnNames.beside(List.of(column.name()), fixed).get(0) : column.name());
    }
    return new Columns(own, kinds);
  }

  @Override
  public void flatMap(Stretch stretch, Collector<Lines> out) {
    if (stretch.moments().isEmpty()) {
      return;
    }
    String opening =
        withKey
            ? format.line(KeyCells.row(stretch.key(), stretch.replicate()))
            : Long.toString(stretch.replicate());
    StringBuilder text =
        new StringBuilder(stretch.moments().size() * (opening.length() + 8 * columns.size() + 8));
    for (Stretch.Moment moment : stretch.moments()) {
      text.append(opening);
      if (timeline.last() > 0) {
        append(time(moment.step()), text);
      }
      for (int i = 0; i < columns.size(); i++) {
        append(moment.values()[columns.get(i).index()], text);
      }
      text.append('\n');
    }
    long run = stretch.row() * replicates + stretch.replicate();
    long position = run * timeline.count() + timeline.indexOf(stretch.moments().get(0).step());
    out.collect(new Lines(position, stretch.moments().size(), text.toString()));
  }

  private Value time(long step) {
    long index = timeline.indexOf(step);
    Value time = index < KEPT_TIMES ? times[(int) index] : null;
    if (time == null) {
      time = Machine.time(model.program(), step);
      if (index < KEPT_TIMES) {
        times[(int) index] = time;
      }
    }
    return time;
  }

  private void append(@Nullable Value value, StringBuilder text) {
    text.append(format.delimiter());
    if (value != null && value.isText()) {
      text.append(format.line(value.text()));
    } else if (value != null) {
      value.appendTo(text);
    }
  }
}
