package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.cli.LocalFiles;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of a job that writes rows. */
public final class OutputOptions {
  @Option(
      names = "--output",
      paramLabel = "NAME",
      description =
          "- (default), or a name that ends in .csv, .tsv, .jsonl (each also with .gz) or .parquet for one table in order. NAME.parquet/ is a folder of such parts, and any other name or URI one of CSV parts.")
  private String name = "-";

  @Option(
      names = "--raw",
      description = "Write no apostrophe before text that a spreadsheet would run as a formula.")
  private boolean raw;

  private boolean asFirstRelease;

  /**
   * Release 0.1.0 made a folder of CSV parts of any name but *.csv and *.tsv, and its runs go on
   * so.
   */
  public void readAsFirstRelease() {
    asFirstRelease = true;
  }

  FileFormat fileFormat() {
    FileFormat named = FileFormat.of(name);
    boolean plainFolder = named.isPlain() ? name.endsWith("/") : asFirstRelease;
    return plainFolder ? FileFormat.NONE : named;
  }

  public RowFormat format() {
    return fileFormat().rows(raw);
  }

  /** Says so if the name looks like that of a file, but gives a folder. */
  public Optional<String> note() {
    return fileFormat().equals(FileFormat.NONE)
            && name.matches(
                "(?i).*\\.(xlsx?|ods|json|txt|tab|gz|bz2|xz|zst|zip|feather|arrow|avro|orc|pq|db|sqlite)")
        ? Optional.of(
            this
                + " is a folder of CSV parts. One file has a name that ends in .csv, .tsv, .jsonl or .parquet.")
        : Optional.empty();
  }

  boolean isStandardOutput() {
    return name.equals("-");
  }

  public boolean isFolder() {
    FileFormat format = fileFormat();
    return !isStandardOutput()
        && (format.equals(FileFormat.NONE)
            || name.endsWith("/")
            || (!format.isPlain() && LocalFiles.parse(name).isEmpty()));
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
