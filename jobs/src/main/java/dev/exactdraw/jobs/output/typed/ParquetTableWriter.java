package dev.exactdraw.jobs.output.typed;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** A Parquet file, packed with Snappy, of the parts of parquet-java that need no Hadoop. */
final class ParquetTableWriter implements TypedWriter {
  private static final long GROUP_BYTES = 16 << 20;
  private static final int ROWS_BETWEEN_CHECKS = 64;
  private static final int DECIMAL_BYTES = 16;
  private static final ParquetProperties PROPERTIES = ParquetProperties.builder().build();

  private final List<Field> fields;
  private final MessageType schema;
  private final ParquetFileWriter file;
  private @Nullable Group group;

  /** The row group that is being filled. */
  private final class Group {
    final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            new Snappy(),
            schema,
            PROPERTIES.getAllocator(),
            PROPERTIES.getColumnIndexTruncateLength());
    final ColumnWriteStore columns = PROPERTIES.newColumnWriteStore(schema, pages);
    final List<ColumnWriter> writers =
        schema.getColumns().stream().map(columns::getColumnWriter).toList();
    long rows;
  }

  ParquetTableWriter(OutputStream out, List<Field> fields) throws IOException {
    this.fields = fields;
    schema = new MessageType("exactdraw", fields.stream().map(ParquetTableWriter::typeOf).toList());
    file =
        new ParquetFileWriter(
            new StreamFile(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            GROUP_BYTES,
            0,
            PROPERTIES.getColumnIndexTruncateLength(),
            PROPERTIES.getStatisticsTruncateLength(),
            true);
    file.start();
  }

  private static Type typeOf(Field field) {
    Types.PrimitiveBuilder<PrimitiveType> type =
        switch (field.type()) {
          case TEXT, LONG_NUMBER ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
          case DATE -> Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
          case INTEGER -> Types.optional(PrimitiveTypeName.INT64);
          case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
          case DECIMAL ->
              (field.precision() <= TypeSurvey.WORD_DIGITS
                      ? Types.optional(PrimitiveTypeName.INT64)
                      : Types.optional(PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY)
                          .length(DECIMAL_BYTES))
                  .as(LogicalTypeAnnotation.decimalType(field.scale(), field.precision()));
        };
    return type.named(field.name());
  }

  @Override
  public void write(List<String> cells) throws IOException {
    Group open = group != null ? group : new Group();
    group = open;
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).isEmpty()) {
        open.writers.get(i).writeNull(0, 0);
      } else {
        write(cells.get(i), fields.get(i), open.writers.get(i));
      }
    }
    open.columns.endRecord();
    if (++open.rows % ROWS_BETWEEN_CHECKS == 0 && open.columns.getBufferedSize() > GROUP_BYTES) {
      endGroup();
    }
  }

  private static void write(String cell, Field field, ColumnWriter column) {
    switch (field.type()) {
      case BOOLEAN -> column.write(Boolean.parseBoolean(cell), 0, 1);
      case DATE -> column.write((int) LocalDate.parse(cell).toEpochDay(), 0, 1);
      case INTEGER -> column.write(Long.parseLong(cell), 0, 1);
      case DOUBLE ->
          column.write(
              Double.parseDouble(cell.replace("nan", "NaN").replace("inf", "Infinity")), 0, 1);
      case DECIMAL ->
          write(new BigDecimal(cell).setScale(field.scale()).unscaledValue(), field, column);
      default -> column.write(Binary.fromString(cell), 0, 1);
    }
  }

  private static void write(BigInteger digits, Field field, ColumnWriter column) {
    if (field.precision() <= TypeSurvey.WORD_DIGITS) {
      column.write(digits.longValueExact(), 0, 1);
    } else {
      ByteBuffer bytes =
          ByteBuffer.allocate(DECIMAL_BYTES)
              .putLong(digits.shiftRight(Long.SIZE).longValueExact())
              .putLong(digits.longValue());
      column.write(Binary.fromConstantByteArray(bytes.array()), 0, 1);
    }
  }

  private void endGroup() throws IOException {
    if (group != null) {
      file.startBlock(group.rows);
      group.columns.flush();
      group.pages.flushToFileWriter(file);
      file.endBlock();
      group.columns.close();
      group = null;
    }
  }

  @Override
  public void finish() throws IOException {
    endGroup();
    file.end(Map.of());
  }

  private static final class Snappy implements CompressionCodecFactory.BytesInputCompressor {
    private final SnappyCompressor codec = new SnappyCompressor();

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      page.writeAllTo(plain);
      byte[] packed = new byte[codec.maxCompressedLength(plain.size())];
      return BytesInput.from(
          packed,
          0,
          codec.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }
}
