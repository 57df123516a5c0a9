package dev.exactdraw.flink.state;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.streaming.api.operators.StreamingRuntimeContext;

/**
 * Checks, as each task opens a stream, what only the running job shows: that no other operator has
 * the stream, and that all TaskManagers read the same seed. The JobManager keeps the register.
 */
@Internal
public final class RunningStreams {
  /** How a task's operator and stream compare with those that the job opened first. */
  public record Sighting(boolean ownerHasAnotherStream, boolean streamHasAnotherOwner) {}

  private static final String OPERATORS = "exactdraw.streams";
  private static final String SQL_CALLS = "exactdraw.sql-streams";

  /** Flink hands out one state for one name without a word, so a name is opened only once. */
  private static final Map<StreamingRuntimeContext, Set<String>> STATE_NAMES = new WeakHashMap<>();

  private RunningStreams() {}

  public static void register(
      StreamingRuntimeContext context, String stateName, StreamIdentity identity)
      throws IOException {
    synchronized (STATE_NAMES) {
      if (!STATE_NAMES.computeIfAbsent(context, unused -> new HashSet<>()).add(stateName)) {
        throw new StreamRefusedException(
            "This function has already opened draws in the state '"
                + stateName
                + "'. Give each further stream its own state name in KeyedDraws.open.");
      }
    }
    Sighting sighting = see(context, OPERATORS, stateName, identity.seedCheck(), identity.stream());
    if (sighting.ownerHasAnotherStream()) {
      throw seedsDiffer(identity.stream());
    }
    if (sighting.streamHasAnotherOwner()) {
      throw StreamClaim.usedTwice(identity.stream());
    }
  }

  /** Calls in SQL may share a stream, so they have a register of their own. */
  public static Sighting registerSqlCall(StreamingRuntimeContext context, Seed seed, String stream)
      throws IOException {
    return see(context, SQL_CALLS, "", StreamIdentity.checkOf(seed), stream);
  }

  private static Sighting see(
      StreamingRuntimeContext context,
      String register,
      String stateName,
      long seedCheck,
      String name)
      throws IOException {
    String owner = "owner " + context.getOperatorUniqueID() + " " + stateName;
    String stream = "stream " + seedCheck + " " + name;
    Map<String, String> firstSeen =
        context
            .getGlobalAggregateManager()
            .updateGlobalAggregate(register, new String[] {owner, stream}, new FirstSeen());
    // A test harness has no JobManager, and answers with nothing.
    return new Sighting(
        !stream.equals(firstSeen.getOrDefault(owner, stream)),
        !owner.equals(firstSeen.getOrDefault(stream, owner)));
  }

  /** The error for a job whose tasks disagree. It may restart: the fault can be mended in place. */
  public static IllegalStateException seedsDiffer(String stream) {
    return new IllegalStateException(
        "The seed of '"
            + stream
            + "' differs from the one that this job read first."
            + " Every TaskManager must have the same seed for the whole job.");
  }

  /** Maps each owner to the first stream that it opened, and each stream to its first owner. */
  private static final class FirstSeen
      implements AggregateFunction<String[], Map<String, String>, Map<String, String>> {
    private static final long serialVersionUID = 1L;

    @Override
    public Map<String, String> createAccumulator() {
      return new HashMap<>();
    }

    @Override
    public Map<String, String> add(String[] pair, Map<String, String> seen) {
      seen.putIfAbsent(pair[0], pair[1]);
      seen.putIfAbsent(pair[1], pair[0]);
      return seen;
    }

    @Override
    public Map<String, String> getResult(Map<String, String> seen) {
      return new HashMap<>(seen);
    }

    @Override
    public Map<String, String> merge(Map<String, String> first, Map<String, String> second) {
      second.forEach(first::putIfAbsent);
      return first;
    }
  }
}
