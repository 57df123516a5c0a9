package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;

/** The packed columns of one row group. A page is unpacked only when it is needed. */
final class RowGroup implements PageReadStore {
  private static final long MOST_BYTES = 1L << 30;

  private final long rows;
  private final Map<List<String>, PageReader> chunks = new HashMap<>();

  RowGroup(InputFile file, BlockMetaData group) throws IOException {
    rows = group.getRowCount();
    if (group.getCompressedSize() > MOST_BYTES) {
      throw new InputException(
          Fault.PAST_A_LIMIT,
          file.name(),
          0,
          "a row group is past the limit of 1 GiB; write it with smaller ones");
    }
    for (ColumnChunkMetaData chunk : group.getColumns()) {
      byte[] bytes =
          ParquetRows.read(file, chunk.getStartingPos(), Math.toIntExact(chunk.getTotalSize()));
      chunks.put(chunk.getPath().toList(), new Pages(file.name(), chunk, bytes));
    }
  }

  @Override
  public PageReader getPageReader(ColumnDescriptor column) {
    return Objects.requireNonNull(chunks.get(List.of(column.getPath())), "a column is missing");
  }

  @Override
  public long getRowCount() {
    return rows;
  }
}
