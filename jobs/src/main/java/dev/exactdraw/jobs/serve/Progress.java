package dev.exactdraw.jobs.serve;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.TimerTask;
import java.util.concurrent.CompletionException;
import org.apache.flink.core.execution.JobClient;

/** Prints the job's counts whenever they have changed. */
final class Progress extends TimerTask {
  static final String ANSWERED = "serve.answered";
  static final String VALUES = "serve.values";
  static final String MALFORMED = "serve.malformed";
  static final String REFUSED = "serve.refused";
  static final String STRAYS = "serve.strays";

  private final JobClient job;
  private final PrintWriter err;
  private String shown = line(Map.of());
  private boolean warned;

  Progress(JobClient job, PrintWriter err) {
    this.job = job;
    this.err = err;
  }

  @Override
  public void run() {
    try {
      show(job.getAccumulators().join());
    } catch (CompletionException | IllegalStateException e) {
      // The job is starting or has ended; whoever waits for it reports the cause.
    }
  }

  private void show(Map<String, Object> counts) {
    String line = line(counts);
    if (!line.equals(shown)) {
      shown = line;
      err.println(line);
    }
    if (!warned && count(counts, STRAYS) > 0) {
      warned = true;
      err.println(
          "Warning: one key's requests came from several partitions, where Kafka keeps no order."
              + " Each value is still given once, but a replay may give it to another request."
              + " Send requests with their key as the Kafka record's key.");
    }
  }

  private static String line(Map<String, Object> counts) {
    return String.format(
        Locale.ROOT,
        "Since the job last started: %,d requests answered, %,d values, %,d dead letters",
        count(counts, ANSWERED),
        count(counts, VALUES),
        count(counts, MALFORMED) + count(counts, REFUSED));
  }

  private static long count(Map<String, Object> counts, String name) {
    return counts.get(name) instanceof Long count ? count : 0;
  }
}
