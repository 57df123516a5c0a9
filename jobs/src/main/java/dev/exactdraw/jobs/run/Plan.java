package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.engine.EngineSettings;
import dev.exactdraw.jobs.engine.FlinkSetup;
import dev.exactdraw.jobs.input.KeyedTable;
import dev.exactdraw.jobs.input.TableOptions;
import dev.exactdraw.jobs.output.OutputOptions;
import dev.exactdraw.jobs.resume.Attempt;
import dev.exactdraw.jobs.resume.RunRequest;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * All that is settled about a run before its input is opened.
 *
 * @param checkpointDir null for a run that cannot be resumed
 * @param input the table to read, if any
 * @param output where to write rows, if there are any
 * @param model the lines of the model that is run; none if there is none
 * @param uniqueKeys whether a row that repeats a key is a bad row
 * @param secret whether the seed and the input are secrets
 */
record Plan(
    CommandSpec command,
    SeedOptions seeds,
    @Nullable Path checkpointDir,
    EngineSettings engine,
    @Nullable TableOptions input,
    @Nullable OutputOptions output,
    List<String> model,
    boolean uniqueKeys,
    boolean secret) {
  PrintWriter err() {
    return command.commandLine().getErr();
  }

  Optional<Path> rejects() {
    return input == null ? Optional.empty() : input.rejects();
  }

  /** A run that release 0.1.0 began must go on with the same rows, and to the same place. */
  void keepRulesOfFirstRelease() throws IOException {
    if (checkpointDir == null || !Attempt.wasBegunByFirstRelease(checkpointDir)) {
      return;
    }
    if (output != null) {
      output.readAsFirstRelease();
    }
    if (input != null) {
      input.readAsFirstRelease();
      err()
          .println(
              "Release 0.1.0 began this run, so the input is read as it read it; see docs/upgrading.md.");
    }
  }

  /** Opens the input. What the reader guesses depends on the cells, so it is as secret as they. */
  @Nullable KeyedTable openInput() {
    return input == null ? null : input.open(secret ? note -> {} : err()::println);
  }

  RunRequest request(@Nullable KeyedTable table) {
    return new RunRequest(
        command,
        seeds,
        checkpointDir,
        engine.backend(),
        table == null ? null : table.table(),
        output == null ? null : output.absoluteName(),
        model,
        secret,
        FlinkSetup.onCluster());
  }

  /** Refuses options that are wrong, alone or together. */
  void check() {

    if (secret && seeds.number().isPresent()) {
      throw new IllegalArgumentException(
          "--seed is refused, as a number can be guessed: leave it out, or give --seed-file");
    }
    if (secret && rejects().isPresent()) {
      throw new IllegalArgumentException("--rejects is refused, as it would copy secret rows");
    }
    if (seeds.hasSeed()) {
      seeds.seed();
    }
    seeds.epsilon();
    engine.check();
    checkPlacesDiffer();
    rejects().ifPresent(file -> AtomicFile.check("--rejects", file));
  }

  private void checkPlacesDiffer() {
    Map<String, Path> places = new LinkedHashMap<>();
    if (input != null) {
      input.file().ifPresent(file -> places.put("--input", file));
    }
    for (ArgSpec argument : command.positionalParameters()) {
      if (argument.getValue() instanceof Path file) {
        places.put(argument.paramLabel(), file);
      }
    }
    seeds.file().ifPresent(file -> places.put("--seed-file", file));
    rejects().ifPresent(file -> places.put("--rejects", file));
    Optional.ofNullable(checkpointDir).ifPresent(dir -> places.put("--checkpoint-dir", dir));
    if (output != null) {
      output.localPath().ifPresent(written -> places.put("--output", written));
    }
    places.forEach(
        (option, path) ->
            places.forEach(
                (other, otherPath) -> {
                  if (!option.equals(other)) {
                    requireApart(option, path, other, otherPath);
                  }
                }));
  }

  private static void requireApart(String option, Path path, String other, Path otherPath) {
    if (LocalFiles.same(path, otherPath)) {
      throw new IllegalArgumentException(
          option + " and " + other + " are both " + path + "; they must differ");
    }
    if (other.equals("--input")
        && Files.isDirectory(otherPath)
        && !option.equals("MODEL")
        && !option.equals("--seed-file")
        && LocalFiles.absolute(path).startsWith(otherPath)) {
      throw new IllegalArgumentException(
          option + " " + path + " lies in the input's folder, all of whose files are read");
    }
    if (other.equals("--output") && LocalFiles.absolute(path).startsWith(otherPath)) {
      throw new IllegalArgumentException(
          option + " " + path + " lies in --output, which is for part files only");
    }
  }
}
