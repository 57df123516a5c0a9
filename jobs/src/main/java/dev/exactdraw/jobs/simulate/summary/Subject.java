package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.jobs.run.Findings;
import dev.exactdraw.jobs.simulate.runs.OutputColumn;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import dev.exactdraw.jobs.simulate.runs.Timeline;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.value.Value;
import java.io.Serializable;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;

/**
 * What a summary describes: the rows of a single replicate, or else the replicates' totals.
 *
 * @param timeline the times that are looked at
 */
public record Subject(Model model, long rows, long replicates, Timeline timeline)
    implements Serializable {
  /** Outputs past so many get no chart. */
  static final int MOST_CHARTS = 12;

  /** The times of a chart. */
  public static final int MOST_GAPS = 160;

  public boolean isOfTotals() {
    return replicates > 1 && rows > 1;
  }

  /** What varies. */
  String noun() {
    return replicates > 1 ? "replicate" : "row";
  }

  long count() {
    return replicates > 1 && rows > 0 ? replicates : rows;
  }

  List<OutputColumn> columns() {
    return OutputColumn.allOf(model.program()).stream()
        .filter(
            column ->
                column.isNumber() || (column.kind() == OutputColumn.Kind.TEXT && !isOfTotals()))
        .toList();
  }

  Value timeAt(long index) {
    return Machine.time(model.program(), timeline.stepAt(index));
  }

  /** Adds the operators that describe the stretches, and send the summary's text and its HTML. */
  public void describe(DataStream<Stretch> stretches, Findings.Sender sender) {
    TypeInformation<byte[]> bytes = TypeInformation.of(byte[].class);
    stretches
        .transform("Observe", bytes, new Observe.InTask(this))
        .uid("observe")
        .transform("Summarise", bytes, new Observe.OverTasks(this, sender))
        .uid("summarise")
        .setParallelism(1);
  }
}
