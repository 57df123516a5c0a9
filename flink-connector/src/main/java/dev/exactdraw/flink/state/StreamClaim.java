package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.ExecutionConfig;

/**
 * One operator's claim to a seed and stream name, which refuses a second while the job is built.
 *
 * <p>Flink shows a function nothing of its job but the {@link ExecutionConfig}, while it generates
 * the graph, and an environment keeps its config for the next job. So a claim lasts from graph
 * generation until the operator is serialized for submission. {@link RunningStreams} catches what
 * cannot be seen here.
 */
@Internal
public final class StreamClaim implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Held(WeakReference<ExecutionConfig> job, StreamClaim claim) {}

  private static final List<Held> HELD = new ArrayList<>();

  private final String seedToken;
  private final String stream;

  public StreamClaim(String seedToken, String stream) {
    this.seedToken = seedToken;
    this.stream = stream;
  }

  static StreamRefusedException usedTwice(String stream) {
    return new StreamRefusedException(
        "Two operators use the same seed and the stream name '"
            + stream
            + "', so they would draw the same numbers for the same key."
            + " Give each its own stream name.");
  }

  /** Claims the stream in the job whose graph is being generated. */
  public void stakeIn(ExecutionConfig job) {
    synchronized (HELD) {
      HELD.removeIf(held -> held.job.get() == null || held.claim == this);
      if (HELD.stream().anyMatch(held -> held.job.refersTo(job) && held.claim.rivals(this))) {
        HELD.removeIf(held -> held.job.refersTo(job));
        throw usedTwice(stream);
      }
      HELD.add(new Held(new WeakReference<>(job), this));
    }
  }

  private boolean rivals(StreamClaim other) {
    return seedToken.equals(other.seedToken) && stream.equals(other.stream);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    synchronized (HELD) {
      HELD.removeIf(held -> held.claim == this);
    }
    out.defaultWriteObject();
  }
}
