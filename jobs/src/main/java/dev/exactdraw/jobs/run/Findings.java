package dev.exactdraw.jobs.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.resume.FindingsFiles;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.flink.api.common.accumulators.ListAccumulator;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.jspecify.annotations.Nullable;

/**
 * Carries texts from the end of a job to its command. Accumulators do that, but are gone if the
 * command was killed; so a run that can be resumed also keeps them in its folder.
 */
public final class Findings {
  private static final String ACCUMULATOR = "exactdraw.jobs.findings";
  private static final String SEPARATOR = "\0";

  private final Optional<FindingsFiles> files;
  private final Supplier<Map<String, Object>> accumulators;

  Findings(Optional<FindingsFiles> files, Supplier<Map<String, Object>> accumulators) {
    this.files = files;
    this.accumulators = accumulators;
  }

  /** Whether a later attempt, with other options, may ask for them. */
  public boolean areKept() {
    return files.isPresent();
  }

  public Sender sender() {
    return new Sender(files.map(known -> known.ofJob().toAbsolutePath().toString()).orElse(null));
  }

  /** The texts, once the job has ended in this attempt or an earlier one. */
  public List<String> receive() throws IOException {
    String joined;
    if (files.isEmpty()) {
      joined =
          (String) ((List<?>) Objects.requireNonNull(accumulators.get().get(ACCUMULATOR))).get(0);
    } else {
      if (Files.exists(files.get().ofJob())) {
        store(files.get().kept(), Files.readString(files.get().ofJob()));
      }
      joined = Files.readString(files.get().kept());
    }
    return List.of(joined.split(SEPARATOR, -1));
  }

  private static void store(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".tmp");
    Files.write(
        draft,
        text.getBytes(UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The job's end of it. One task sends, before the job's last checkpoint. */
  public record Sender(@Nullable String file) implements Serializable {
    public void send(RuntimeContext context, List<String> texts) throws IOException {
      String joined =
          texts.stream()
              .map(text -> text.replace(SEPARATOR, " "))
              .collect(Collectors.joining(SEPARATOR));
      if (file != null) {
        store(Path.of(file), joined);
        return;
      }
      ListAccumulator<String> accumulator = new ListAccumulator<>();
      accumulator.add(joined);
      context.addAccumulator(ACCUMULATOR, accumulator);
    }
  }
}
