package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import dev.exactdraw.jobs.table.raw.RawRow;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.MessageColumnIO;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, a row group at a time. A row's line is its number, from 1. */
public final class ParquetRows implements RawRows {
  private static final int TAIL_BYTES = 8;
  private static final int MOST_FOOTER_BYTES = 1 << 26;

  private final InputFile file;
  private final @Nullable MessageDigest digest;
  private final MessageType schema;
  private final Iterator<BlockMetaData> groups;
  private final MessageColumnIO columns;
  private @Nullable RecordReader<Group> records;
  private long leftInGroup;
  private long line;

  ParquetRows(InputFile file, @Nullable MessageDigest digest) {
    this.file = file;
    this.digest = digest;
    try {
      ParquetMetadata footer = footer();
      schema = footer.getFileMetaData().getSchema();
      groups = footer.getBlocks().iterator();
      columns = new ColumnIOFactory(footer.getFileMetaData().getCreatedBy()).getColumnIO(schema);
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private ParquetMetadata footer() throws IOException {
    long length = file.bytes().length();
    ByteBuffer tail =
        ByteBuffer.wrap(read(file, length - TAIL_BYTES, TAIL_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    int size = tail.getInt();
    if (!new String(tail.array(), 4, 4, StandardCharsets.ISO_8859_1).equals("PAR1")
        || size < 0
        || size > MOST_FOOTER_BYTES) {
      throw new IOException("it does not end as one does");
    }
    FileMetaData stored =
        Util.readFileMetaData(
            new ByteArrayInputStream(read(file, length - TAIL_BYTES - size, size)));
    return new ParquetMetadataConverter().fromParquetMetadata(stored);
  }

  static byte[] read(InputFile file, long position, int length) throws IOException {
    try (InputStream in = file.bytes().openAt(Math.max(0, position))) {
      byte[] bytes = in.readNBytes(length);
      if (position < 0 || bytes.length < length) {
        throw new IOException("it ends too early");
      }
      return bytes;
    }
  }

  public List<String> names() {
    return schema.getFields().stream().map(field -> Cells.clean(field.getName())).toList();
  }

  public List<ColumnKind> kinds() {
    return schema.getFields().stream().map(ParquetValues::kindOf).toList();
  }

  @Override
  public @Nullable RawRow next() {
    try {
      while (leftInGroup == 0 && groups.hasNext()) {
        BlockMetaData group = groups.next();
        leftInGroup = group.getRowCount();
        records =
            leftInGroup == 0
                ? null
                : columns.getRecordReader(
                    new RowGroup(file, group), new GroupRecordConverter(schema));
      }
      if (leftInGroup > 0) {
        leftInGroup--;
        return convert(Objects.requireNonNull(records).read());
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
    file.feed(digest);
    return null;
  }

  private RawRow convert(Group record) {
    int count = schema.getFieldCount();
    List<String> cells = new ArrayList<>(count);
    List<RawRow.@Nullable Stored> stored = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Object value = ParquetValues.of(record, i);
      String text = Cells.clean(ParquetValues.text(value));
      cells.add(text);
      stored.add(value instanceof ParquetValues.Numeral ? RawRow.Stored.of(text) : null);
    }
    Limits.check(file.name(), ++line, cells);
    return new RawRow(line, cells, stored, null);
  }

  /** The library has no one type for what it cannot read. */
  private RuntimeException damaged(Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof InputException)) {
      root = root.getCause();
    }
    return root instanceof InputException known
        ? known
        : new InputException(
            Fault.DAMAGED,
            file.name(),
            0,
            "cannot be read as a Parquet file, and may be damaged or cut short: "
                + Cells.shown(String.valueOf(root.getMessage())));
  }

  @Override
  public void close() {}
}
