package dev.exactdraw.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.Cipher;
import javax.crypto.CipherSpi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The keystream under a security provider whose AES does not answer at once. */
class StreamCipherTest {
  private static final String PROVIDER = "Buffering";

  @AfterEach
  void removeTheProvider() {
    Security.removeProvider(PROVIDER);
  }

  @Test
  void streamsThatTakeTurnsKeepTheirCiphers() {
    StreamCipher claims = StreamCipher.forThisThread(Seed.of(1), "claims");
    StreamCipher costs = StreamCipher.forThisThread(Seed.of(1), "costs");

    assertThat(StreamCipher.forThisThread(Seed.of(1), "claims"))
        .isSameAs(claims)
        .isNotSameAs(costs);
    assertThat(StreamCipher.forThisThread(Seed.of(1), "costs")).isSameAs(costs);
    assertThat(StreamCipher.forThisThread(Seed.of(2), "costs")).isNotSameAs(costs);
  }

  @Test
  void blocksThatAProviderHoldsBackAreFetched() {
    BigInteger expected = keystream();
    install(0);
    assertThat(keystream()).isEqualTo(expected);
  }

  @Test
  void blocksThatNeverComeFailTheDraw() {
    install(StreamCipher.BLOCK_BYTES);
    assertThatIllegalStateException()
        .isThrownBy(StreamCipherTest::keystream)
        .withMessageContaining(PROVIDER + " returned 48 bytes for 64");
  }

  private static BigInteger keystream() {
    byte[] bytes = new byte[64];
    new StreamCipher(Seed.of(1), "stream").keystream(2, 3, 4, bytes, 0, bytes.length);
    return new BigInteger(bytes);
  }

  private static void install(int lostBytes) {
    Security.insertProviderAt(new Buffering(lostBytes), 1);
  }

  private static final class Buffering extends Provider {
    private static final long serialVersionUID = 1L;

    Buffering(int lostBytes) {
      super(PROVIDER, "1", "AES that answers only at the end");
      putService(
          new Service(this, "Cipher", "AES/ECB/NoPadding", Aes.class.getName(), null, null) {
            @Override
            public Object newInstance(Object parameter) {
              return new Aes(lostBytes);
            }
          });
    }
  }

  private static final class Aes extends CipherSpi {
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final int lostBytes;
    private Cipher real;

    Aes(int lostBytes) {
      this.lostBytes = lostBytes;
    }

    @Override
    protected void engineInit(int mode, java.security.Key key, SecureRandom random) {
      try {
        real = Cipher.getInstance("AES/ECB/NoPadding", "SunJCE");
        real.init(mode, key);
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    protected int engineUpdate(byte[] in, int from, int length, byte[] out, int offset) {
      held.writeBytes(real.update(in, from, length));
      return 0;
    }

    @Override
    protected int engineDoFinal(byte[] in, int from, int length, byte[] out, int offset) {
      int count = held.size() - lostBytes;
      System.arraycopy(held.toByteArray(), 0, out, offset, count);
      held.reset();
      return count;
    }

    @Override
    protected void engineSetMode(String mode) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected void engineSetPadding(String padding) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected int engineGetBlockSize() {
      throw new UnsupportedOperationException();
    }

    @Override
    protected int engineGetOutputSize(int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected byte[] engineGetIV() {
      throw new UnsupportedOperationException();
    }

    @Override
    protected AlgorithmParameters engineGetParameters() {
      throw new UnsupportedOperationException();
    }

    @Override
    protected void engineInit(
        int mode, java.security.Key key, AlgorithmParameterSpec spec, SecureRandom random) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected void engineInit(
        int mode, java.security.Key key, AlgorithmParameters spec, SecureRandom random) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected byte[] engineUpdate(byte[] in, int from, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected byte[] engineDoFinal(byte[] in, int from, int length) {
      throw new UnsupportedOperationException();
    }
  }
}
