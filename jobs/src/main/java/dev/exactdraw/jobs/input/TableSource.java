package dev.exactdraw.jobs.input;

import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.TableReader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.jspecify.annotations.Nullable;

/**
 * The records of a table's good rows, in the file's order. There is one reader, since a key's
 * values depend on the order of its rows. It holds the one split from the start and never gives it
 * up, so the enumerator has nothing to do.
 */
final class TableSource<T> implements Source<T, TablePosition, TablePosition> {
  private static final long serialVersionUID = 1L;

  private final GoodRows<T> good;

  TableSource(GoodRows<T> good) {
    this.good = good;
  }

  @Override
  public Boundedness getBoundedness() {
    return Boundedness.BOUNDED;
  }

  @Override
  public SourceReader<T, TablePosition> createReader(SourceReaderContext context) {
    if (context.getIndexOfSubtask() > 0) {
      throw new IllegalStateException("a table has one reader: its parallelism must stay 1");
    }
    return new Reader();
  }

  @Override
  public SplitEnumerator<TablePosition, TablePosition> createEnumerator(
      SplitEnumeratorContext<TablePosition> context) {
    return new IdleEnumerator();
  }

  @Override
  public SplitEnumerator<TablePosition, TablePosition> restoreEnumerator(
      SplitEnumeratorContext<TablePosition> context, TablePosition unused) {
    return new IdleEnumerator();
  }

  @Override
  public SimpleVersionedSerializer<TablePosition> getSplitSerializer() {
    return new TablePosition.Serializer();
  }

  @Override
  public SimpleVersionedSerializer<TablePosition> getEnumeratorCheckpointSerializer() {
    return new TablePosition.Serializer();
  }

  private final class Reader implements SourceReader<T, TablePosition> {
    private long row;
    private long index;
    private long position;
    private @Nullable TableReader rows;
    private @Nullable RowRecords<T> work;

    /** Called only with the restored position, before the first poll. */
    @Override
    public void addSplits(List<TablePosition> restored) {
      row = restored.get(0).row();
      index = restored.get(0).index();
      position = restored.get(0).position();
    }

    @Override
    public InputStatus pollNext(ReaderOutput<T> output) {
      if (rows == null) {
        rows = good.input().table().read(row);
      }
      if (work == null) {
        Row next = rows.next();
        if (next == null) {
          return InputStatus.END_OF_INPUT;
        }
        work = good.recordsOf(next);
      }
      if (work != null && index < work.count()) {
        output.collect(work.maker().make(index, position));
        long items = Math.min(work.batch(), work.count() - index);
        index += items;
        position += items;
      }
      if (work == null || index == work.count()) {
        work = null;
        index = 0;
        row++;
      }
      return InputStatus.MORE_AVAILABLE;
    }

    @Override
    public List<TablePosition> snapshotState(long checkpointId) {
      return List.of(new TablePosition(row, index, position));
    }

    @Override
    public CompletableFuture<Void> isAvailable() {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void start() {}

    @Override
    public void notifyNoMoreSplits() {}

    @Override
    public void close() {
      if (rows != null) {
        rows.close();
      }
    }
  }

  private static final class IdleEnumerator
      implements SplitEnumerator<TablePosition, TablePosition> {
    @Override
    public void start() {}

    @Override
    public void handleSplitRequest(int subtask, @Nullable String host) {}

    @Override
    public void addSplitsBack(List<TablePosition> splits, int subtask) {}

    @Override
    public void addReader(int subtask) {}

    @Override
    public TablePosition snapshotState(long checkpointId) {
      return TablePosition.START;
    }

    @Override
    public void close() {}
  }
}
