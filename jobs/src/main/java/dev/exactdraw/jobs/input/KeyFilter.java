package dev.exactdraw.jobs.input;

import dev.exactdraw.bits.Key;
import java.io.Serializable;

/** A Bloom filter of keys, at 2 bytes a key. Each key sets a few bits of one word. */
final class KeyFilter implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int KEYS_PER_WORD = 4;
  private static final int MOST_WORDS = 1 << 23;
  private static final int PROBES = 5;
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final long[] words;

  KeyFilter(long keys) {
    words = new long[(int) Math.min(MOST_WORDS, keys / KEYS_PER_WORD + 1)];
  }

  static long hash(Key key) {
    long hash = 0;
    for (byte part : key.encoded()) {
      hash = Long.rotateLeft((hash + part) * GOLDEN, 29);
    }
    hash *= GOLDEN;
    return hash ^ (hash >>> 32);
  }

  /** Returns whether the key of this hash is certainly new. */
  boolean add(long hash) {
    boolean isNew = !mayHave(hash);
    words[place(hash)] |= bits(hash);
    return isNew;
  }

  boolean mayHave(long hash) {
    return (~words[place(hash)] & bits(hash)) == 0;
  }

  private int place(long hash) {
    return (int) (((hash >>> 32) * words.length) >>> 32);
  }

  private static long bits(long hash) {
    long bits = 0;
    for (int i = 0; i < PROBES; i++) {
      bits |= 1L << (hash >>> (6 * i));
    }
    return bits;
  }
}
