package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.engine.Cleanup;
import dev.exactdraw.jobs.engine.FlinkJob;
import dev.exactdraw.jobs.engine.FlinkSetup;
import dev.exactdraw.jobs.engine.HeapWatch;
import dev.exactdraw.jobs.engine.RecordCounter;
import dev.exactdraw.jobs.resume.Attempt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/** The Flink job of one attempt: its environment, its start from a checkpoint, and its end. */
final class Execution {
  private final Plan plan;
  private final Attempt attempt;
  private final Cleanup cleanup;
  private @Nullable StreamExecutionEnvironment env;
  private @Nullable FlinkJob job;

  Execution(Plan plan, Attempt attempt, Cleanup cleanup) {
    this.plan = plan;
    this.attempt = attempt;
    this.cleanup = cleanup;
  }

  StreamExecutionEnvironment env() throws IOException {
    if (env == null) {
      FlinkSetup setup = new FlinkSetup(plan.engine(), attempt.scratch());
      Optional<Path> restored = attempt.latestCheckpoint();
      attempt.checkpoints().ifPresent(folder -> setup.checkpointTo(folder, restored));
      env = setup.environment();
    }
    return env;
  }

  /** Refuses to go on beside the job of an earlier attempt. */
  void requireNoneRunning() throws IOException {
    if (attempt.isResumed() && FlinkSetup.onCluster()) {
      FlinkJob.refuseIfOnCluster(env(), name());
    }
  }

  JobClient submit() throws IOException {
    if (attempt.isResumed()) {
      plan.err()
          .println(
              attempt
                  .latestCheckpoint()
                  .map(checkpoint -> "Resuming from " + checkpoint)
                  .orElse("Resuming from the start: no checkpoint was completed."));
    }
    if (!FlinkSetup.onCluster()) {
      cleanup.add(new HeapWatch(plan.err(), cleanup::runWithoutWaiting)::close);
    }
    job = FlinkJob.submit(env(), name());
    cleanup.addWaiting(job::cancel);
    return job.client();
  }

  boolean hasStarted() {
    return job != null;
  }

  /** Waits for the end of the job that {@link #submit} returned, and returns its accumulators. */
  Map<String, Object> await(JobClient started, long recordCount) {
    if (job == null || !job.client().equals(started)) {
      throw new IllegalStateException("that is not the job of this run");
    }
    try (Progress progress = new Progress(plan.err(), "Drawing", recordCount)) {
      return job.await(accumulators -> progress.advanceTo(RecordCounter.records(accumulators)));
    }
  }

  private String name() {
    return "exactdraw " + plan.command().name() + " " + attempt.runId();
  }
}
