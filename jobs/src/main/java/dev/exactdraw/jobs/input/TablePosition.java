package dev.exactdraw.jobs.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/**
 * Where the reader of a table goes on.
 *
 * @param row the data row, from 0
 * @param index the next item of that row
 * @param position that item's number among all items
 */
record TablePosition(long row, long index, long position) implements SourceSplit {
  static final TablePosition START = new TablePosition(0, 0, 0);

  @Override
  public String splitId() {
    return "table";
  }

  /** The stored form. */
  static final class Serializer implements SimpleVersionedSerializer<TablePosition> {
    private static final int VERSION = 1;

    @Override
    public int getVersion() {
      return VERSION;
    }

    @Override
    public byte[] serialize(TablePosition at) {
      return ByteBuffer.allocate(3 * Long.BYTES)
          .putLong(at.row)
          .putLong(at.index)
          .putLong(at.position)
          .array();
    }

    @Override
    public TablePosition deserialize(int version, byte[] bytes) throws IOException {
      if (version != VERSION) {
        throw new IOException(
            "the table's position has format " + version + ", but this release reads " + VERSION);
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      return new TablePosition(buffer.getLong(), buffer.getLong(), buffer.getLong());
    }
  }
}
