package dev.exactdraw.flink;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.state.StreamIdentity;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Where a task gets its seed. */
sealed interface SeedOrigin extends Serializable {
  Seed read();

  /** Equal for two origins that are known to give one seed, without reading a secret. */
  default String token() {
    return toString();
  }

  /** A seed that travels in the job graph. */
  record Given(Seed seed) implements SeedOrigin {
    @Override
    public Seed read() {
      return seed;
    }

    @Override
    public String token() {
      return Long.toString(StreamIdentity.checkOf(seed));
    }

    @Override
    public String toString() {
      return "a given seed";
    }
  }

  /** A file of raw bytes on each TaskManager. */
  record InFile(String path) implements SeedOrigin {
    @Override
    public Seed read() {
      try {
        return Seed.fromFile(Path.of(path));
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot read " + this + ", which every TaskManager needs: " + e, e);
      }
    }

    @Override
    public String toString() {
      return "the seed file " + path;
    }
  }

  /** An environment variable of hexadecimal digits on each TaskManager. */
  record InVariable(String name) implements SeedOrigin {
    private static final int LEAST_DIGITS = 32;

    @Override
    public Seed read() {
      String value = System.getenv(name);
      if (value == null) {
        throw new IllegalStateException("Every TaskManager needs " + this + ", but it is not set");
      }
      return parse(value);
    }

    Seed parse(String value) {
      String digits = value.strip();
      // Checked here, because the parser's own error would quote a part of the secret.
      if (digits.length() < LEAST_DIGITS
          || digits.length() % 2 != 0
          || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw new IllegalArgumentException(
            "Cannot use "
                + this
                + ": it must hold an even number of hexadecimal digits, "
                + LEAST_DIGITS
                + " or more, and nothing else");
      }
      return Seed.of(HexFormat.of().parseHex(digits));
    }

    @Override
    public String toString() {
      return "the seed variable " + name;
    }
  }
}
