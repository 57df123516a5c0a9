package dev.exactdraw.jobs.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.output.columns.ColumnNames;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The file of {@code --rejects}: each bad row's line and cause, then its cells. */
public final class Rejects implements AutoCloseable {
  private final Path path;
  private final AtomicFile file;
  private final RowFormat format;
  private long count;

  public Rejects(Path path, List<String> columnNames, boolean raw) {
    this.path = path;
    this.file = AtomicFile.create("--rejects", path);
    this.format = RowFormat.forOutput(path.toString(), raw);
    write("line", "cause", ColumnNames.beside(columnNames, List.of("line", "cause")));
  }

  public void add(Row row, InputException problem) {
    write(Long.toString(row.line()), problem.reason(), row.rawCells());
    count++;
  }

  /** Puts the file in place, and returns a note about it. */
  public String commit() {
    file.commit();
    return count + (count == 1 ? " bad row" : " bad rows") + " rejected: see " + path;
  }

  private void write(String line, String cause, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(line, cause));
    cells.addAll(rest);
    try {
      file.stream().write((format.line(cells) + '\n').getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write --rejects " + path, e);
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
