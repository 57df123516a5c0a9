package dev.exactdraw.jobs.run;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;

/** Where a job's rows go. */
interface Output {
  /** Fails now, and clearly, if the output cannot be written. */
  void checkWritable() throws IOException;

  FileSink<Lines> sink();

  /** Counts the rows that the sink has committed, in this attempt and in earlier ones. */
  long committedRows() throws IOException;

  /** Completes the output, once all its rows are committed. */
  void deliver(List<String> header, long rowCount) throws IOException;

  /** Hands over the cells of each committed row, in any order. */
  void forEachRow(Consumer<List<String>> cells) throws IOException;

  /** Removes all but a delivered output. For a run that cannot be resumed. */
  void cleanUp() throws IOException;
}
