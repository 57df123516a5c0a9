package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.cli.LocalFiles;
import dev.exactdraw.jobs.cli.Trees;
import dev.exactdraw.jobs.output.columns.Columns;
import dev.exactdraw.jobs.output.typed.Field;
import dev.exactdraw.jobs.output.typed.TypeSurvey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.connector.file.sink.FileSink;

/**
 * The job commits numbered rows to a folder of its own, as it would to any other, and they are
 * sorted from there once it has finished.
 */
final class SortedRows {
  private final Path workFolder;
  private final RowFormat format;
  private final PartFolder unsorted;

  SortedRows(Path workFolder, RowFormat format, String runId) {
    this.workFolder = workFolder;
    this.format = format;
    this.unsorted = new PartFolder(LocalFiles.forFlink(workFolder), runId);
  }

  FileSink<Lines> sink() {
    return unsorted.sink(true);
  }

  long count() throws IOException {
    long[] rows = {0};
    for (Path part : parts()) {
      Block.readAll(part, block -> rows[0] += block.count());
    }
    return rows[0];
  }

  void inOrder(Block.Handler out) throws IOException {
    Path scratch = workFolder.resolve("sorting");
    Trees.delete(scratch);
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

  void forEachRow(Consumer<List<String>> cells) throws IOException {
    for (Path part : parts()) {
      Block.readAll(part, block -> format.split(new String(block.text(), UTF_8)).forEach(cells));
    }
  }

  /** The columns' types, if the format has any. */
  List<Field> fields(FileFormat file, Columns columns) throws IOException {
    TypeSurvey types = new TypeSurvey(columns.names(), columns.kinds());
    if (file.isTyped()) {
      forEachRow(types::add);
    }
    return types.fields();
  }

  void delete() throws IOException {
    Trees.delete(workFolder);
  }

  private List<Path> parts() throws IOException {
    return unsorted.parts().stream().map(part -> workFolder.resolve(part.getName())).toList();
  }
}
