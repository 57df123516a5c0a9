package dev.exactdraw.jobs.engine;

import dev.exactdraw.jobs.cli.Ranges;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command asks of Flink, as it was typed.
 *
 * @param options the values of {@code -D}
 */
public record EngineSettings(
    @Nullable Integer parallelism, @Nullable String stateBackend, Map<String, String> options) {
  public static final String BACKEND = "state.backend.type";
  static final int MAX_EMBEDDED_PARALLELISM = 128;
  private static final int MAX_PARALLELISM = 1 << 15;

  /** Refuses a backend or a parallelism that there is not. */
  public void check() {
    backend();
    if (parallelism != null) {
      int most = FlinkSetup.onCluster() ? MAX_PARALLELISM : MAX_EMBEDDED_PARALLELISM;
      Ranges.check("--parallelism", parallelism, 1, most);
    }
  }

  /** Flink's name for the backend. */
  public String backend() {
    if (stateBackend == null) {
      return options.getOrDefault(BACKEND, "hashmap").toLowerCase(Locale.ROOT);
    }
    return switch (stateBackend.toLowerCase(Locale.ROOT)) {
      case "heap", "hashmap" -> "hashmap";
      case "rocksdb" -> "rocksdb";
      default ->
          throw new IllegalArgumentException(
              "--state-backend is '" + stateBackend + "', but must be heap or rocksdb");
    };
  }
}
