package dev.exactdraw.jobs.output;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;

/** An output that is written from the sorted rows, once the job has finished. */
abstract class SortedOutput implements Output {
  private final SortedRows rows;

  SortedOutput(SortedRows rows) {
    this.rows = rows;
  }

  final SortedRows rows() {
    return rows;
  }

  @Override
  public final FileSink<Lines> sink() {
    return rows.sink();
  }

  @Override
  public final long committedRows() throws IOException {
    return rows.count();
  }

  @Override
  public final void forEachRow(Consumer<List<String>> cells) throws IOException {
    rows.forEachRow(cells);
  }

  @Override
  public void cleanUp() throws IOException {
    rows.delete();
  }
}
