package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;

/** Unpacks pages. parquet-java's own codecs are Hadoop's. */
final class Codecs {
  private Codecs() {}

  static byte[] unpack(String file, CompressionCodecName codec, byte[] packed, int size)
      throws IOException {
    InputStream in = new ByteArrayInputStream(packed);
    byte[] bytes =
        switch (codec) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> whole(new SnappyDecompressor(), packed, size);
          case LZ4_RAW -> whole(new Lz4Decompressor(), packed, size);
          case ZSTD -> whole(new ZstdDecompressor(), packed, size);
          case GZIP -> streamed(new GZIPInputStream(in), size);
          case BROTLI -> streamed(new BrotliInputStream(in), size);
          default ->
              throw new InputException(
                  Fault.FOREIGN_FORMAT,
                  file,
                  0,
                  "is packed with "
                      + codec
                      + "; write it with snappy, zstd, gzip, brotli or lz4_raw");
        };
    if (bytes.length != size) {
      throw new IOException("a page unpacks to another size than it declares");
    }
    return bytes;
  }

  private static byte[] whole(Decompressor codec, byte[] packed, int size) {
    byte[] bytes = new byte[size];
    int length = codec.decompress(packed, 0, packed.length, bytes, 0, size);
    return length == size ? bytes : Arrays.copyOf(bytes, length);
  }

  private static byte[] streamed(InputStream unpacked, int size) throws IOException {
    try (unpacked) {
      return unpacked.readNBytes(size + 1);
    }
  }
}
