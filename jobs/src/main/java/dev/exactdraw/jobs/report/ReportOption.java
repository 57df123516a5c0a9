package dev.exactdraw.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.SeedOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The {@code --report} option. */
@Internal
public final class ReportOption {
  private static final Set<String> OTHER_FILES =
      Set.of("MODEL", "INPUT", "--input", "--values", "--output", "--rejects", "--seed-file");

  /** These change no value, and a Flink option may hold a password. */
  private static final Set<String> NOT_NEEDED_TO_REPRODUCE =
      Set.of("-D", "--checkpoint-dir", "--parallelism", "--state-backend", "--verbose");

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with charts, which opens offline.")
  @Nullable Path file;

  /** Refuses, before a long run, a file that cannot be written or that the run needs. */
  public void check() {
    if (file == null) {
      return;
    }
    for (OptionSpec option : parsed().matchedOptionsSet()) {
      for (String value : option.originalStringValues()) {
        if (OTHER_FILES.contains(option.longestName()) && isSameFile(file, Path.of(value))) {
          throw new IllegalArgumentException(
              "--report " + file + " is also " + option.longestName() + "; choose another name");
        }
      }
    }
    for (ArgSpec argument : command.positionalParameters()) {
      boolean isFile = argument.getValue() != null && OTHER_FILES.contains(argument.paramLabel());
      if (isFile && isSameFile(file, Path.of(argument.originalStringValues().get(0)))) {
        throw new IllegalArgumentException(
            "--report " + file + " is also " + argument.paramLabel() + "; choose another name");
      }
    }
    AtomicFile.check("--report", file);
  }

  /** Writes the page, if one was asked for. */
  public void write(Report report, SeedOptions seeds) {
    if (file != null) {
      write(report.title(), report.body(), seeds);
    }
  }

  public boolean isAskedFor() {
    return file != null;
  }

  /** The same, from a {@link Report#body} and any {@link Report#listing}s. */
  public void write(String title, String body, SeedOptions seeds) {
    if (file == null) {
      return;
    }
    try (AtomicFile page = AtomicFile.create("--report", file)) {
      page.stream().write(Report.page(title, body, reproducingCommand(seeds)).getBytes(UTF_8));
      page.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write --report " + file, e);
    }
  }

  private List<String> reproducingCommand(SeedOptions seeds) {
    List<String> words = new ArrayList<>(List.of("bin/exactdraw", command.name()));
    parsed().matchedPositionalsSet().forEach(part -> words.addAll(part.originalStringValues()));
    for (OptionSpec option : parsed().matchedOptionsSet()) {
      if (!Collections.disjoint(NOT_NEEDED_TO_REPRODUCE, List.of(option.names()))) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(option.longestName());
      } else {
        option.originalStringValues().forEach(v -> words.addAll(List.of(option.longestName(), v)));
      }
    }
    if (!seeds.hasSeed()) {
      seeds.number().ifPresent(picked -> words.addAll(List.of("--seed", Long.toString(picked))));
    }
    return words;
  }

  private ParseResult parsed() {
    return command.commandLine().getParseResult();
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
