package dev.exactdraw.spark;

import dev.exactdraw.sql.SharedBitsWatch;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one watch that the calls of a task share. An executor's thread runs task after task. */
record TaskWatch(long task, SharedBitsWatch watch) {
  private static final Logger LOG = LoggerFactory.getLogger(TaskWatch.class);
  private static final ThreadLocal<TaskWatch> CURRENT = new ThreadLocal<>();

  static SharedBitsWatch join() {
    TaskContext task = TaskContext.get();
    if (task == null) {
      return SharedBitsWatch.unheard();
    }
    TaskWatch current = CURRENT.get();
    if (current == null || current.task != task.taskAttemptId()) {
      current = new TaskWatch(task.taskAttemptId(), new SharedBitsWatch(LOG::warn));
      CURRENT.set(current);
      task.addTaskCompletionListener((TaskCompletionListener) ended -> CURRENT.remove());
    }
    return current.watch;
  }
}
