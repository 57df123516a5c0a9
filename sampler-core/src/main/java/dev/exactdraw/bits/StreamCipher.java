package dev.exactdraw.bits;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The keys of one seed and stream name, set up once. For one thread at a time. */
final class StreamCipher {
  static final int BLOCK_BYTES = 16;
  private static final int KEPT_PER_THREAD = 16;
  private static final String HMAC = "HmacSHA256";

  /** Weak, so that a thread keeps neither a secret nor a class loader alive. */
  private static final ThreadLocal<List<WeakReference<StreamCipher>>> RECENT =
      ThreadLocal.withInitial(ArrayList::new);

  private final Seed seed;
  private final String stream;
  private final PreparedHmac naming;
  private final Cipher aes;
  private byte[] counters = new byte[2 * BLOCK_BYTES];

  StreamCipher(Seed seed, String stream) {
    this.seed = seed;
    this.stream = stream;
    byte[] name = Key.utf8(stream, "a stream name");
    try {
      Mac underSeed = Mac.getInstance(HMAC);
      underSeed.init(new SecretKeySpec(seed.bytes(), HMAC));
      underSeed.update((byte) 0);
      byte[] cipherKey = underSeed.doFinal(name);
      underSeed.update((byte) 1);
      naming = new PreparedHmac(underSeed.doFinal(name));
      // Counter mode by hand: the JDK's needs a new set-up for every jump.
      aes = Cipher.getInstance("AES/ECB/NoPadding");
      aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(cipherKey, "AES"));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM lacks AES-256 or HMAC-SHA256", e);
    }
  }

  /** Borrows one of this thread's ciphers, so that short streams under one seed share a set-up. */
  static StreamCipher forThisThread(Seed seed, String stream) {
    List<WeakReference<StreamCipher>> recent = RECENT.get();
    for (int i = recent.size() - 1; i >= 0; i--) {
      StreamCipher cipher = recent.get(i).get();
      if (cipher != null && cipher.stream.equals(stream) && cipher.seed.equals(seed)) {
        return cipher;
      }
    }
    recent.removeIf(kept -> kept.get() == null);
    if (recent.size() == KEPT_PER_THREAD) {
      recent.remove(0);
    }
    StreamCipher cipher = new StreamCipher(seed, stream);
    recent.add(new WeakReference<>(cipher));
    return cipher;
  }

  /** Bytes that start with the key's first counter. */
  ByteBuffer counter(Key key) {
    return ByteBuffer.wrap(naming.of(key.encoded()));
  }

  /** Writes the keystream from {@code block} blocks after the given counter. */
  void keystream(long high, long low, long block, byte[] into, int offset, int count) {
    if (counters.length < count) {
      counters = new byte[count];
    }
    for (int i = 0; i < count; i += BLOCK_BYTES) {
      long sum = low + block + i / BLOCK_BYTES;
      BitSource.LONGS.set(counters, i, Long.compareUnsigned(sum, low) < 0 ? high + 1 : high);
      BitSource.LONGS.set(counters, i + Long.BYTES, sum);
    }
    try {
      int written = aes.update(counters, 0, count, into, offset);
      if (written < count) {
        // A provider may hold blocks back until it is told that no more will come.
        written += aes.doFinal(into, offset + written);
      }
      if (written != count) {
        throw new IllegalStateException(
            "the AES of the security provider %s returned %s bytes for %s"
                .formatted(aes.getProvider().getName(), written, count));
      }
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("AES refused whole blocks", e);
    }
  }
}
