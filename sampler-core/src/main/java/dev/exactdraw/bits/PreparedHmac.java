package dev.exactdraw.bits;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * HMAC-SHA256 (RFC 2104) under one 32-byte key. The JDK's hashes both padded keys again for every
 * message, which doubles the main cost of a stream's first draw; this hashes them once.
 */
final class PreparedHmac {
  private static final int BLOCK_BYTES = 64;

  private final Padded inner;
  private final Padded outer;

  PreparedHmac(byte[] key) throws GeneralSecurityException {
    inner = new Padded(key, 0x36);
    outer = new Padded(key, 0x5c);
  }

  byte[] of(byte[] message) {
    return outer.digest(inner.digest(message));
  }

  private static final class Padded {
    private final byte[] block;
    private final MessageDigest afterBlock = MessageDigest.getInstance("SHA-256");

    Padded(byte[] key, int pad) throws GeneralSecurityException {
      block = Arrays.copyOf(key, BLOCK_BYTES);
      for (int i = 0; i < block.length; i++) {
        block[i] = (byte) (block[i] ^ pad);
      }
      afterBlock.update(block);
    }

    byte[] digest(byte[] message) {
      try {
        return ((MessageDigest) afterBlock.clone()).digest(message);
      } catch (CloneNotSupportedException e) {
        // Some providers cannot copy a digest; theirs is used up and prepared again.
        byte[] digest = afterBlock.digest(message);
        afterBlock.update(block);
        return digest;
      }
    }
  }
}
