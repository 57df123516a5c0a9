package dev.exactdraw.jobs.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.model.program.Definition;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What must stay the same for a run to be resumed. Any new option is covered by default, and is
 * stored as typed: so an option names the file of a secret, and never holds one.
 */
final class RunSettings {
  /** The setting that holds the {@link InputMark}, which compares itself. */
  static final String INPUT = "--input";

  /** The one secret setting, which is stored as a hash and never shown. */
  private static final String SEED_FILE = "--seed-file";

  /** The setting that holds a model, with its params and dt. */
  private static final String MODEL = "MODEL";

  /** These change no row, or are compared in another form. */
  private static final Set<String> SKIPPED =
      Set.of(
          "--parallelism",
          "--verbose",
          "--rate",
          "--report",
          "--accept-loss",
          "--skip-to",
          "--checkpoint-dir",
          "-D",
          "--state-backend",
          "--input",
          "INPUT",
          "--output",
          "--seed",
          SEED_FILE,
          MODEL,
          "--set",
          "--dt");

  private final String runId;
  private final Map<String, String> values = new TreeMap<>();

  RunSettings(String runId, RunRequest request) {
    this.runId = runId;
    CommandSpec command = request.command();
    values.put("command", command.name());
    for (ArgSpec arg : command.args()) {
      String name = arg instanceof OptionSpec option ? option.longestName() : arg.paramLabel();
      if (!SKIPPED.contains(name) && !arg.originalStringValues().isEmpty()) {
        values.put(name, typed(arg));
      }
    }
    // A checkpoint is in its backend's own format.
    values.put("--state-backend", request.stateBackend());
    if (request.output() != null) {
      values.put("--output", request.output());
    }
    if (!request.model().isEmpty()) {
      values.put(MODEL, String.join("\n", request.model()));
    }
    SeedOptions seeds = request.seeds();
    if (seeds.file().isPresent()) {
      values.put(SEED_FILE, hash(seeds.seed().bytes()));
    }
  }

  void addSeed(long number) {
    values.put("--seed", Long.toString(number));
  }

  Map<String, String> values() {
    return new TreeMap<>(values);
  }

  boolean isOfCommand(Map<String, String> earlier) {
    return Objects.equals(earlier.get("command"), values.get("command"));
  }

  /** Says how an earlier run differs from this one; nothing if it does not. */
  List<String> differencesFrom(Map<String, String> earlier) {
    Set<String> names = new TreeSet<>(values.keySet());
    names.addAll(earlier.keySet());
    names.remove(INPUT);
    if (!isOfCommand(earlier)) {
      names = Set.of("command");
    }
    List<String> differences = new ArrayList<>();
    for (String name : names) {
      String then = earlier.get(name);
      String now = values.get(name);
      if (Objects.equals(then, now)) {
        continue;
      }
      if (then != null && now != null && name.equals(SEED_FILE)) {
        differences.add(name + " has changed");
      } else if (then != null && now != null && name.equals(MODEL)) {
        Definition.difference(then.lines().toList(), now.lines().toList())
            .ifPresent(how -> differences.add("the model has changed: " + how));
      } else {
        differences.add(name + " was " + shown(name, then) + " and is now " + shown(name, now));
      }
    }
    return differences;
  }

  private static String shown(String name, @Nullable String value) {
    return value == null ? "left out" : name.equals(SEED_FILE) ? "given" : "'" + value + "'";
  }

  private static String typed(ArgSpec arg) {
    if (arg.getValue() instanceof Path path) {
      return LocalFiles.absolute(path).toString();
    }
    return arg.originalStringValues().stream()
        .map(value -> value.replace("'", "''"))
        .collect(Collectors.joining("', '"));
  }

  /** Salted, so that two manifests do not show that they share a secret. */
  private String hash(byte[] secret) {
    MessageDigest digest = Digests.sha256();
    digest.update(runId.getBytes(UTF_8));
    return "sha256:" + HexFormat.of().formatHex(digest.digest(secret));
  }
}
