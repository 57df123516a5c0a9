package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group. */
final class Pages implements PageReader {
  private static final int MOST_PAGE_BYTES = 1 << 28;

  private final String file;
  private final ColumnChunkMetaData chunk;
  private final ByteArrayInputStream in;
  private final @Nullable DictionaryPage dictionary;

  Pages(String file, ColumnChunkMetaData chunk, byte[] bytes) throws IOException {
    this.file = file;
    this.chunk = chunk;
    this.in = new ByteArrayInputStream(bytes);
    PageHeader first = Util.readPageHeader(in);
    if (first.getType() == PageType.DICTIONARY_PAGE) {
      DictionaryPageHeader page = first.getDictionary_page_header();
      dictionary =
          new DictionaryPage(
              unpack(body(first), 0, first, true),
              page.getNum_values(),
              encoding(page.getEncoding()));
    } else {
      dictionary = null;
      in.reset();
    }
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getValueCount();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = Util.readPageHeader(in);
        byte[] body = body(header);
        if (header.getType() == PageType.DATA_PAGE) {
          return first(header, body);
        } else if (header.getType() == PageType.DATA_PAGE_V2) {
          return second(header, body);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage first(PageHeader header, byte[] body) throws IOException {
    DataPageHeader page = header.getData_page_header();
    return new DataPageV1(
        unpack(body, 0, header, true),
        page.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** In the second version, the levels come first and are not packed. */
  private DataPage second(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    int repetitions = page.getRepetition_levels_byte_length();
    int definitions = page.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, definitions),
        encoding(page.getEncoding()),
        unpack(body, repetitions + definitions, header, page.isIs_compressed()),
        null);
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = in.readNBytes(header.getCompressed_page_size());
    CRC32 check = new CRC32();
    check.update(body);
    if (body.length < header.getCompressed_page_size()
        || (header.isSetCrc() && header.getCrc() != (int) check.getValue())) {
      throw new IOException("a page fails its check");
    }
    return body;
  }

  private BytesInput unpack(byte[] body, int from, PageHeader header, boolean packed)
      throws IOException {
    if (header.getUncompressed_page_size() > MOST_PAGE_BYTES) {
      throw new InputException(
          Fault.PAST_A_LIMIT, file, 0, "a page unpacks past the limit of 256 MiB");
    }
    byte[] rest = from == 0 ? body : Arrays.copyOfRange(body, from, body.length);
    int size = header.getUncompressed_page_size() - from;
    return BytesInput.from(
        packed && size > 0 ? Codecs.unpack(file, chunk.getCodec(), rest, size) : rest);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
