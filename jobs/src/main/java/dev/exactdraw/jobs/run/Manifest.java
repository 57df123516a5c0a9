package dev.exactdraw.jobs.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.AtomicFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.TreeMap;

/**
 * What a checkpoint folder says of its run.
 *
 * @param id in the names of the run's part files and of its job
 * @param settings what the output depends on; see {@link RunSettings}
 * @param pickedSeed the seed, if the command gave none and it is no secret
 * @param done whether the output is complete
 */
record Manifest(String id, Map<String, String> settings, OptionalLong pickedSeed, boolean done) {
  private static final String FORMAT = "1";
  private static final String SETTING = "setting.";

  static Manifest read(Path file) throws IOException {
    Properties stored = new Properties();
    try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
      stored.load(reader);
    }
    String format = stored.getProperty("format");
    if (format != null && !format.equals(FORMAT)) {
      throw new IllegalArgumentException(
          file + " has format " + format + ", but this release reads format " + FORMAT);
    }
    String id = stored.getProperty("id", "");
    String seed = stored.getProperty("picked-seed");
    if (format == null || !id.matches("[0-9a-f]+") || (seed != null && !seed.matches("\\d+"))) {
      throw new IllegalArgumentException(file + " is damaged, or is no manifest of exactdraw");
    }
    Map<String, String> settings = new TreeMap<>();
    for (String name : stored.stringPropertyNames()) {
      if (name.startsWith(SETTING)) {
        settings.put(name.substring(SETTING.length()), stored.getProperty(name));
      }
    }
    return new Manifest(
        id,
        settings,
        seed == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(seed)),
        Boolean.parseBoolean(stored.getProperty("done")));
  }

  void write(Path file) throws IOException {
    Properties stored = new Properties();
    stored.setProperty("format", FORMAT);
    stored.setProperty("id", id);
    stored.setProperty("done", Boolean.toString(done));
    pickedSeed.ifPresent(seed -> stored.setProperty("picked-seed", Long.toString(seed)));
    settings.forEach((name, value) -> stored.setProperty(SETTING + name, value));
    try (AtomicFile draft = AtomicFile.create("--checkpoint-dir", file)) {
      stored.store(new OutputStreamWriter(draft.stream(), UTF_8), "A run of exactdraw");
      draft.commit();
    }
    LocalFiles.makePrivate(file);
  }

  Manifest markedDone() {
    return new Manifest(id, settings, pickedSeed, true);
  }
}
