package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.input.GoodRows;
import dev.exactdraw.model.Model;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * All the runs of a job, in the order in which they are numbered: by tile of replicates, then by
 * row, then by replicate. So a replicate's totals are complete early, and a table is read once for
 * each tile and not for each replicate.
 *
 * @param table null if the rows are only numbers
 * @param tile how many replicates each tile but the last has
 */
public record RunPlan(
    Model model,
    StreamSpec streams,
    @Nullable GoodRows<RowCells> table,
    long rows,
    long replicates,
    long tile,
    Timeline written)
    implements Serializable {

  long runs() {
    return rows * replicates;
  }

  long rowOf(long run) {
    return run % (rows * tile) / widthAt(run);
  }

  long replicateOf(long run) {
    return firstReplicateAt(run) + run % (rows * tile) % widthAt(run);
  }

  private long firstReplicateAt(long run) {
    return run / (rows * tile) * tile;
  }

  private long widthAt(long run) {
    return Math.min(tile, replicates - firstReplicateAt(run));
  }
}
