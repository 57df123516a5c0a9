package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.cli.LocalFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of a job that writes rows. */
public final class OutputOptions {
  @Option(
      names = "--output",
      paramLabel = "NAME",
      description =
          "- (default), FILE.csv or FILE.tsv for one table in order. Any other name or URI is a"
              + " folder of part files.")
  private String name = "-";

  @Option(
      names = "--raw",
      description = "Write no apostrophe before text that a spreadsheet would run as a formula.")
  private boolean raw;

  public RowFormat format() {
    return RowFormat.forOutput(name, raw);
  }

  boolean isStandardOutput() {
    return name.equals("-");
  }

  public boolean isFolder() {
    String lower = name.toLowerCase(Locale.ROOT);
    return !(isStandardOutput() || lower.endsWith(".csv") || lower.endsWith(".tsv"));
  }

  /** The file or folder, unless it is standard output or on another file system. */
  public Optional<Path> localPath() {
    if (name.isBlank()) {
      throw new IllegalArgumentException("--output is empty; give -, a file or a folder");
    }
    if (isStandardOutput()) {
      return Optional.empty();
    }
    Optional<Path> local = LocalFiles.parse(name);
    if (local.isEmpty() && !isFolder()) {
      throw new IllegalArgumentException(
          "--output " + name + ": one table must be a local file; a URI can name a folder");
    }
    return local;
  }

  /** The same text from any working folder. */
  public String absoluteName() {
    return localPath().map(Path::toString).orElse(name);
  }

  /** The file or folder, on any file system. */
  org.apache.flink.core.fs.Path flinkPath() {
    return localPath()
        .map(LocalFiles::forFlink)
        .orElseGet(() -> new org.apache.flink.core.fs.Path(name));
  }

  @Override
  public String toString() {
    return "--output " + name;
  }
}
