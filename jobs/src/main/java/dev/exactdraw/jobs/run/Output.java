package dev.exactdraw.jobs.run;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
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

  /** Hands over the text of the committed rows in any order, some whole rows at a time. */
  void readBack(TextHandler handler) throws IOException;

  /** Removes all but a delivered output. For a run that cannot be resumed. */
  void cleanUp() throws IOException;

  /** Takes the text of some rows. */
  interface TextHandler {
    void accept(Reader rows) throws IOException;
  }
}
