package dev.exactdraw.jobs.engine;

import dev.exactdraw.jobs.cli.Failures;
import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.model.program.RunFault;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.client.deployment.ClusterClientFactory;
import org.apache.flink.client.deployment.ClusterDescriptor;
import org.apache.flink.client.deployment.DefaultClusterClientServiceLoader;
import org.apache.flink.client.program.ClusterClient;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.IllegalConfigurationException;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.client.JobCancellationException;
import org.apache.flink.runtime.client.JobStatusMessage;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;

/** A submitted job. Its failures come out as their root cause, in one line. */
public final class FlinkJob {
  private static final long POLL_MILLIS = 500;
  private static final long CANCEL_SECONDS = 15;

  private final JobClient client;
  private final CompletableFuture<JobExecutionResult> result;

  private FlinkJob(JobClient client) {
    this.client = client;
    this.result = client.getJobExecutionResult();
  }

  public static FlinkJob submit(StreamExecutionEnvironment env, String name) {
    try {
      return new FlinkJob(env.executeAsync(name));
    } catch (Exception e) {
      Throwable badOption = ExceptionUtils.findThrowable(e, FlinkJob::isBadOption).orElse(null);
      if (badOption != null) {
        throw new IllegalArgumentException("Flink refuses an option: " + badOption.getMessage(), e);
      }
      throw failure("the job could not start: ", e);
    }
  }

  /** Flink has no type of its own for a value that it cannot parse, so the thrower tells. */
  private static boolean isBadOption(Throwable failure) {
    StackTraceElement[] frames = failure.getStackTrace();
    return failure instanceof IllegalConfigurationException
        || (failure instanceof IllegalArgumentException
            && frames.length > 0
            && frames[0].getClassName().equals(Configuration.class.getName()));
  }

  /** A job outlives a client that is killed, and a second one beside it would repeat its rows. */
  public static <T> void refuseIfOnCluster(StreamExecutionEnvironment env, String name) {
    Configuration options = Configuration.fromMap(env.getConfiguration().toMap());
    ClusterClientFactory<T> factory =
        new DefaultClusterClientServiceLoader().getClusterClientFactory(options);
    JobStatusMessage running;
    try (ClusterDescriptor<T> descriptor = factory.createClusterDescriptor(options);
        ClusterClient<T> cluster =
            descriptor.retrieve(factory.getClusterId(options)).getClusterClient()) {
      running =
          cluster.listJobs().get().stream()
              .filter(job -> job.getJobName().equals(name))
              .filter(job -> !job.getJobState().isGloballyTerminalState())
              .findAny()
              .orElse(null);
    } catch (Exception e) {
      throw failure("cannot ask the cluster whether this run is still going: ", e);
    }
    if (running != null) {
      throw new IllegalArgumentException(
          "this run is still going on the cluster, as job "
              + running.getJobId()
              + "; cancel it or let it end, then run this command again");
    }
  }

  public JobClient client() {
    return client;
  }

  /** Waits for the end, and returns the accumulators. */
  public Map<String, Object> await(Consumer<Map<String, Object>> meanwhile) {
    try {
      while (true) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS).getAllAccumulatorResults();
        } catch (TimeoutException stillRunning) {
          if (Progress.ON_TERMINAL) {
            meanwhile.accept(accumulators());
          }
        }
      }
    } catch (ExecutionException e) {
      throw failure("the job failed: ", e);
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the job was interrupted", e);
    }
  }

  private Map<String, Object> accumulators() throws InterruptedException {
    try {
      return client.getAccumulators().get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException | IllegalStateException e) {
      return Map.of(); // The job is starting or ending; its result will tell.
    }
  }

  /** Stops the job if it still runs, and gives its tasks time to let go of their files. */
  public void cancel() {
    if (!result.isDone()) {
      CompletableFuture.completedFuture(client)
          .thenCompose(JobClient::cancel)
          .thenCompose(cancelling -> result)
          .handle((ended, failure) -> true)
          .completeOnTimeout(false, CANCEL_SECONDS, TimeUnit.SECONDS)
          .join();
    }
  }

  private static RuntimeException failure(String what, Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof InputException || root instanceof RunFault) {
      return (RuntimeException) root;
    }
    return new IllegalStateException(
        root instanceof JobCancellationException
            ? "the job was cancelled"
            : what + Failures.describe(root),
        failure);
  }
}
