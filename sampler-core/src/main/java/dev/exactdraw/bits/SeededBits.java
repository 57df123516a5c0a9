package dev.exactdraw.bits;

import dev.exactdraw.internal.Internal;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keystream of a seed and a stream name, at any key and position. After a jump it makes one
 * block at a time, and larger batches only as one key keeps reading.
 */
@Internal
public final class SeededBits extends BitSource {
  private static final int BLOCK_BITS = 8 * StreamCipher.BLOCK_BYTES;
  private static final int MOST_BLOCKS = 32;

  private final Seed seed;
  private final String stream;
  private @Nullable StreamCipher own;
  private int reads;
  private long counterHigh;
  private long counterLow;
  private long firstBlock;
  private long nextBlock;

  public SeededBits(Seed seed, String stream) {
    this.seed = Objects.requireNonNull(seed, "seed");
    this.stream = Objects.requireNonNull(stream, "stream");
    Key.utf8(stream, "a stream name");
  }

  /** Bytes that start with the two words of the key's first counter. */
  public ByteBuffer counter(Key key) {
    return cipher().counter(key);
  }

  /** Goes to a bit of the keystream that starts at the given counter. */
  public void seek(long high, long low, long bit) {
    counterHigh = high;
    counterLow = low;
    firstBlock = bit / BLOCK_BITS;
    nextBlock = firstBlock;
    restart((int) bit & (BLOCK_BITS - 1));
  }

  /** Right after a seek, takes the block that holds that bit, which saves making it again. */
  public void reuseBlock(long first, long second) {
    preload(first, second);
    nextBlock++;
  }

  @Override
  int batch(int needed) {
    int ahead = (int) Math.min(MOST_BLOCKS, (nextBlock - firstBlock) / 2);
    return Math.max(ahead * StreamCipher.BLOCK_BYTES, (needed + 15) & -StreamCipher.BLOCK_BYTES);
  }

  @Override
  int read(byte[] into, int offset, int count) {
    cipher().keystream(counterHigh, counterLow, nextBlock, into, offset, count);
    nextBlock += count / StreamCipher.BLOCK_BYTES;
    return count;
  }

  /** A source sets up a cipher of its own only once it has shown that it is in steady use. */
  private StreamCipher cipher() {
    if (own == null && ++reads > MOST_BLOCKS) {
      own = new StreamCipher(seed, stream);
    }
    return own != null ? own : StreamCipher.forThisThread(seed, stream);
  }
}
