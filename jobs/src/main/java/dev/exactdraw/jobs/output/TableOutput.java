package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.AtomicFile;
import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.cli.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * One table in order, in a file or on standard output. The job commits numbered rows to a folder of
 * its own, as it would to any other, and they are sorted from there once it has finished.
 */
final class TableOutput implements Output {
  private final @Nullable Path file;
  private final RowFormat format;
  private final CommandLine console;
  private final Path workFolder;
  private final PartFolder unsorted;

  TableOutput(OutputOptions options, CommandLine console, Path workFolder, String runId) {
    this.file = options.localPath().orElse(null);
    this.format = options.format();
    this.console = console;
    this.workFolder = workFolder;
    this.unsorted = new PartFolder(LocalFiles.forFlink(workFolder), runId);
    checkWritable(); // Also before the rows are checked, which may take long.
  }

  @Override
  public void checkWritable() {
    if (file != null) {
      AtomicFile.check("--output", file);
    }
  }

  @Override
  public FileSink<Lines> sink() {
    return unsorted.sink(true);
  }

  @Override
  public long committedRows() throws IOException {
    long[] rows = {0};
    for (Path part : parts()) {
      Block.readAll(part, block -> rows[0] += block.count());
    }
    return rows[0];
  }

  @Override
  public void deliver(List<String> header, long rowCount) throws IOException {
    String headerLine = format.line(header) + '\n';
    if (file == null) {
      PrintWriter out = console.getOut();
      out.write(headerLine);
      // No bar here: it would run into the rows on a terminal.
      inOrder(block -> out.write(new String(block.text(), UTF_8)));
      out.flush();
      return;
    }
    try (AtomicFile table = AtomicFile.create("--output", file);
        Progress progress = new Progress(console.getErr(), "Writing", rowCount)) {
      table.stream().write(headerLine.getBytes(UTF_8));
      inOrder(
          block -> {
            table.stream().write(block.text());
            progress.advanceTo(block.position());
          });
      table.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write --output " + file, e);
    }
  }

  private void inOrder(Block.Handler out) throws IOException {
    Path scratch = workFolder.resolve("sorting");
    LocalFiles.delete(scratch);
    long[] next = {0};
    new BlockSorter(scratch)
        .sort(
            parts(),
            block -> {
              if (block.position() != next[0]) {
                throw new IllegalStateException(
                    block.position() > next[0]
                        ? "row " + next[0] + " of the output is missing"
                        : "row " + block.position() + " of the output came twice");
              }
              next[0] += block.count();
              out.accept(block);
            });
  }

  @Override
  public void forEachRow(Consumer<List<String>> cells) throws IOException {
    // A parser for each block would cost more than its few rows.
    StringBuilder rows = new StringBuilder();
    for (Path part : parts()) {
      Block.readAll(
          part,
          block -> {
            if (rows.append(new String(block.text(), UTF_8)).length() > 1 << 18) {
              format.parse(new StringReader(rows.toString())).forEach(cells);
              rows.setLength(0);
            }
          });
    }
    format.parse(new StringReader(rows.toString())).forEach(cells);
  }

  @Override
  public void cleanUp() throws IOException {
    LocalFiles.delete(workFolder);
  }

  private List<Path> parts() throws IOException {
    return unsorted.parts().stream().map(part -> workFolder.resolve(part.getName())).toList();
  }
}
