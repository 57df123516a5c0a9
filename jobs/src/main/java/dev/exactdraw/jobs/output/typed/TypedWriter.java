package dev.exactdraw.jobs.output.typed;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes rows whose cells a {@link TypeSurvey} has seen. It never closes its stream. */
public interface TypedWriter {
  void write(List<String> cells) throws IOException;

  void finish() throws IOException;

  static TypedWriter ofJsonLines(OutputStream out, List<Field> fields) throws IOException {
    return new JsonLinesWriter(out, fields);
  }

  static TypedWriter ofParquet(OutputStream out, List<Field> fields) throws IOException {
    return new ParquetTableWriter(out, fields);
  }
}
