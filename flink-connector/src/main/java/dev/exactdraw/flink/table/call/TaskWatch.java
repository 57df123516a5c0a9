package dev.exactdraw.flink.table.call;

import dev.exactdraw.sql.SharedBitsWatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one watch that the scalar functions of a task share. Flink runs a task on one thread. */
final class TaskWatch {
  private static final Logger LOG = LoggerFactory.getLogger(TaskWatch.class);
  private static final ThreadLocal<TaskWatch> CURRENT = ThreadLocal.withInitial(TaskWatch::new);

  private final SharedBitsWatch watch = new SharedBitsWatch(LOG::warn);
  private int functions;

  private TaskWatch() {}

  static SharedBitsWatch join() {
    TaskWatch task = CURRENT.get();
    task.functions++;
    return task.watch;
  }

  /** The planner evaluates constant calls on the client's thread, which outlives the query. */
  static void leave() {
    if (--CURRENT.get().functions <= 0) {
      CURRENT.remove();
    }
  }
}
