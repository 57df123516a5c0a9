package dev.exactdraw.jobs.resume;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a manifest knows its input again. Secret counts can be guessed from a plain hash, one try at
 * a time, so a secret input gets one only while its folder holds the seed anyway.
 */
final class InputMark {
  /** Matches no input. */
  static final String SPOILED = "sha256:changed during the run";

  private static final String PLAIN = "sha256:";
  private static final String KEYED = "hmac:";
  private static final String DATED = "file:";

  private final String plain;

  /** Under the seed file of a secret run. */
  private final @Nullable String keyed;

  /** For a secret run whose seed is deleted at its end: nothing of the content. */
  private final @Nullable String dated;

  InputMark(String runId, Table input, RunRequest request) throws IOException {
    plain = PLAIN + input.fingerprint();
    boolean hasSeed = request.seeds().hasSeed();
    keyed = request.secret() && hasSeed ? keyed(request.seeds().seed(), runId, plain) : null;
    dated =
        request.secret() && !hasSeed && request.checkpointDir() != null
            ? DATED + input.stamp()
            : null;
  }

  private static String keyed(Seed seed, String runId, String plain) {
    byte[] message = ("manifest of " + runId + ' ' + plain).getBytes(StandardCharsets.UTF_8);
    return KEYED + HexFormat.of().formatHex(Digests.hmac(seed).doFinal(message));
  }

  static boolean isPlain(String stored) {
    return stored.startsWith(PLAIN);
  }

  String whileRunning() {
    return keyed != null ? keyed : plain;
  }

  String whenDone() {
    return dated != null ? dated : whileRunning();
  }

  /** Says why this is not known to be the input of a stored mark; nothing if it is. */
  Optional<String> differenceFrom(String stored, boolean otherwiseTheSame) {
    if (stored.equals(plain) || stored.equals(keyed) || stored.equals(dated)) {
      return Optional.empty();
    }
    if (!isPlain(stored) && !otherwiseTheSame) {
      return Optional.empty(); // Under another seed, the mark tells nothing.
    }
    return Optional.of(
        stored.startsWith(DATED)
            ? "the input may have changed, since its name or its date has, and a finished run"
                + " keeps nothing else of a secret input"
            : "the input has changed");
  }
}
