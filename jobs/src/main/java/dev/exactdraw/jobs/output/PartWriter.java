package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.flink.api.common.serialization.BulkWriter;

/**
 * Writes one part file: plain rows, or {@link Block}s to be sorted. Flink's row format would make a
 * system call for each record.
 */
final class PartWriter implements BulkWriter<Lines> {
  private static final int BLOCK_CHARACTERS = 1 << 15;

  private final OutputStream out;
  private final String folder;
  private final boolean asBlocks;
  private final StringBuilder text = new StringBuilder();
  private long position;
  private int count;

  private PartWriter(OutputStream out, String folder, boolean asBlocks) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.folder = folder;
    this.asBlocks = asBlocks;
  }

  static BulkWriter.Factory<Lines> factory(String folder, boolean asBlocks) {
    return out -> new PartWriter(out, folder, asBlocks);
  }

  @Override
  public void addElement(Lines lines) throws IOException {
    // Rows that follow one another share a block, which leaves less to sort.
    if (text.length() >= BLOCK_CHARACTERS || (asBlocks && lines.position() != position + count)) {
      endBlock(false);
    }
    if (count == 0) {
      position = lines.position();
    }
    count += lines.count();
    text.append(lines.text());
  }

  private void endBlock(boolean flush) throws IOException {
    byte[] bytes = text.toString().getBytes(UTF_8);
    try {
      if (!asBlocks) {
        out.write(bytes);
      } else if (count > 0) {
        new Block(position, count, bytes).writeTo(out);
      }
      if (flush) {
        out.flush();
      }
    } catch (IOException e) {
      // Not as its cause: the user is shown the root cause, and that should name the place.
      IOException named = new IOException("cannot write to " + folder + ": " + e.getMessage());
      named.addSuppressed(e);
      throw named;
    }
    text.setLength(0);
    count = 0;
  }

  @Override
  public void flush() throws IOException {
    endBlock(true);
  }

  @Override
  public void finish() throws IOException {
    flush();
  }
}
