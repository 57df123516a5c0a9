package dev.exactdraw.jobs.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.cli.Progress;
import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.InputOptions;
import dev.exactdraw.jobs.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.InputStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableSourceTest {
  private static final List<String> RECORDS = List.of("a 0 0", "a 2 2", "a 4 4", "d 0 5", "e 0 7");

  private final List<Long> badLines = new ArrayList<>();
  private CheckedRows<String> check;

  @BeforeEach
  void checkTable(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("in.csv"), "key,n\na,5\nb,0\nc,x\na,3\nd,2\ne,1\n,4\n");
    Table table = new InputOptions().open(Inputs.find(file.toString()), note -> {});
    RowParser<String> parser =
        (row, key) ->
            new RowRecords<>(
                row.integer(table.column("n"), 0, 9),
                2,
                (index, position) -> key.value() + " " + index + " " + position);
    KeyedTable input = KeyedTable.of(table, List.of());
    check =
        new RowCheck<>(input, parser, true)
            .run(
                (row, records) -> {},
                (row, problem) -> badLines.add(problem.line()),
                new Progress(new PrintWriter(Writer.nullWriter()), "", 7));
  }

  @Test
  void theCheckCountsWhatTheSourceWillEmit() {
    assertThat(badLines).containsExactly(4L, 5L, 8L);
    assertThat(check.rows().count()).isEqualTo(4);
    assertThat(check.itemCount()).isEqualTo(8);
    assertThat(check.recordCount()).isEqualTo(RECORDS.size());
  }

  @Test
  void aRestoreAfterEveryPollLosesAndRepeatsNothing() throws Exception {
    restoreAfterEveryPoll(check.source());
  }

  private <S extends SourceSplit> void restoreAfterEveryPoll(Source<String, S, ?> source)
      throws Exception {
    List<String> emitted = new ArrayList<>();
    List<S> checkpoint = List.of();
    int ends = 0;
    for (int poll = 0; poll < 20; poll++) {
      SourceReader<String, S> reader = source.createReader(firstSubtask());
      if (!checkpoint.isEmpty()) {
        reader.addSplits(checkpoint);
      }
      ends += reader.pollNext(into(emitted)) == InputStatus.END_OF_INPUT ? 1 : 0;
      checkpoint = reader.snapshotState(poll);
      reader.close();
    }

    assertThat(emitted).isEqualTo(RECORDS);
    assertThat(ends).isEqualTo(20 - 9);
  }

  private SourceReaderContext firstSubtask() {
    return (SourceReaderContext)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SourceReaderContext.class},
            (proxy, method, args) -> 0);
  }

  @SuppressWarnings("unchecked")
  private ReaderOutput<String> into(List<String> emitted) {
    return (ReaderOutput<String>)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ReaderOutput.class},
            (proxy, method, args) -> emitted.add((String) args[0]));
  }
}
