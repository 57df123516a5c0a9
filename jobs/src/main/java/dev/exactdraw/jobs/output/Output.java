package dev.exactdraw.jobs.output;

import dev.exactdraw.jobs.output.columns.Columns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;
import picocli.CommandLine;

/** Where a job's rows go. */
public interface Output {
  /**
   * The output that the options name, or a refusal of it.
   *
   * @param workFolder where the rows of one table wait to be sorted
   */
  static Output of(OutputOptions options, CommandLine console, Path workFolder, String runId)
      throws IOException {
    if (options.isFolder() && options.fileFormat().isPlain()) {
      return new FolderOutput(options, runId);
    }
    SortedRows rows = new SortedRows(workFolder, options.format(), runId);
    return options.isFolder()
        ? new ConvertedFolder(options, console, rows, runId)
        : new TableOutput(options, console, rows);
  }

  /** Fails now, and clearly, if the output cannot be written. */
  void checkWritable() throws IOException;

  FileSink<Lines> sink();

  /** Counts the rows that the sink has committed, in this attempt and in earlier ones. */
  long committedRows() throws IOException;

  /** Completes the output, once all its rows are committed. */
  void deliver(Columns columns, long rowCount) throws IOException;

  /** Hands over the cells of each committed row, in any order. */
  void forEachRow(Consumer<List<String>> cells) throws IOException;

  /** Removes all but a delivered output. For a run that cannot be resumed. */
  void cleanUp() throws IOException;
}
