package dev.exactdraw.jobs.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.AtomicFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint folder says of its run.
 *
 * @param format that of the release that began the run, which the run keeps
 * @param id in the names of the run's part files and of its job
 * @param settings what the output depends on; see {@link RunSettings}
 * @param pickedSeed the seed, if the command gave none and it is no secret
 * @param ending null until the output is complete
 */
record Manifest(
    int format,
    String id,
    Map<String, String> settings,
    OptionalLong pickedSeed,
    @Nullable Ending ending) {
  /** Release 0.1.0's. */
  static final int FIRST_FORMAT = 1;

  /** Release 0.1.0 refuses this, and so cannot go on with other private noise than a run began. */
  static final int FORMAT = 2;

  private static final String SETTING = "setting.";

  static Manifest read(Path file) throws IOException {
    Properties stored = new Properties();
    try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
      stored.load(reader);
    }
    String format = stored.getProperty("format");
    if (format != null && !format.equals("" + FIRST_FORMAT) && !format.equals("" + FORMAT)) {
      throw new IllegalArgumentException(
          file
              + " has format "
              + format
              + ", but this release reads format "
              + FIRST_FORMAT
              + " and format "
              + FORMAT);
    }
    String id = stored.getProperty("id", "");
    String seed = stored.getProperty("picked-seed");
    if (format == null || !id.matches("[0-9a-f]+") || (seed != null && !seed.matches("\\d+"))) {
      throw damaged(file);
    }
    Map<String, String> settings = new TreeMap<>();
    for (String name : stored.stringPropertyNames()) {
      if (name.startsWith(SETTING)) {
        settings.put(name.substring(SETTING.length()), stored.getProperty(name));
      }
    }
    return new Manifest(
        Integer.parseInt(format),
        id,
        settings,
        seed == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(seed)),
        Boolean.parseBoolean(stored.getProperty("done")) ? ending(stored, file) : null);
  }

  private static Ending ending(Properties stored, Path file) throws IOException {
    String time = stored.getProperty("done-at");
    try {
      // Release 0.1.0 stored no time, but last wrote the file when the run was done.
      return new Ending(
          time == null ? Files.getLastModifiedTime(file).toInstant() : Instant.parse(time),
          stored.getProperty("output-sha256"));
    } catch (DateTimeParseException e) {
      throw damaged(file);
    }
  }

  private static IllegalArgumentException damaged(Path file) {
    return new IllegalArgumentException(file + " is damaged, or is no manifest of exactdraw");
  }

  void write(Path file) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("format", Integer.toString(format));
    stored.setProperty("id", id);
    stored.setProperty("done", Boolean.toString(ending != null));
    if (ending != null) {
      stored.setProperty("done-at", ending.time().toString());
      if (ending.outputHash() != null) {
        stored.setProperty("output-sha256", ending.outputHash());
      }
    }
    pickedSeed.ifPresent(seed -> stored.setProperty("picked-seed", Long.toString(seed)));
    settings.forEach((name, value) -> stored.setProperty(SETTING + name, value));
    try (AtomicFile draft = AtomicFile.create("--checkpoint-dir", file)) {
      draft.makePrivate();
      stored.store(new OutputStreamWriter(draft.stream(), UTF_8), "A run of exactdraw");
      draft.commit();
    }
  }

  /** The {@link InputMark}, for a run that has an input. */
  Optional<String> inputMark() {
    return Optional.ofNullable(settings.get(RunSettings.INPUT));
  }

  Manifest withInputMark(String mark) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.put(RunSettings.INPUT, mark);
    return new Manifest(format, id, changed, pickedSeed, ending);
  }

  Manifest withEnding(Ending done) {
    return new Manifest(format, id, settings, pickedSeed, done);
  }
}
