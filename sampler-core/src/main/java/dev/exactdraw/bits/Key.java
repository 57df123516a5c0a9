package dev.exactdraw.bits;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names one stream under a seed: a text, an integer, bytes, or a tuple of keys. The text "7" and
 * the integer 7 are different keys. The hash code is the same in every JVM.
 */
public final class Key implements Serializable, Comparable<Key> {
  private static final long serialVersionUID = 1L;
  private static final byte TEXT = 's';
  private static final byte INTEGER = 'i';
  private static final byte BYTES = 'b';
  private static final byte TUPLE = 't';

  private final byte[] encoded;

  private Key(byte[] encoded) {
    this.encoded = encoded;
  }

  private static Key tagged(byte tag, byte[] body) {
    return new Key(ByteBuffer.allocate(1 + body.length).put(tag).put(body).array());
  }

  /** A text key, which must not hold a lone surrogate. */
  public static Key of(String text) {
    return tagged(TEXT, utf8(text, "a text key"));
  }

  public static Key of(long value) {
    return new Key(ByteBuffer.allocate(1 + Long.BYTES).put(INTEGER).putLong(value).array());
  }

  public static Key of(byte[] bytes) {
    return tagged(BYTES, bytes);
  }

  public static Key tuple(Key... parts) {
    return tuple(Arrays.asList(parts));
  }

  public static Key tuple(List<Key> parts) {
    int length = 1;
    for (Key part : parts) {
      length = Math.addExact(length, Integer.BYTES + from(part).encoded.length);
    }
    ByteBuffer buffer = ByteBuffer.allocate(length).put(TUPLE);
    for (Key part : parts) {
      buffer.putInt(part.encoded.length).put(part.encoded);
    }
    return new Key(buffer.array());
  }

  /** The key for a {@code Key}, a string, a boxed integer, a byte array, or a list of those. */
  public static Key from(@Nullable Object value) {
    if (value instanceof Key key) {
      return key;
    }
    if (value instanceof String text) {
      return of(text);
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return of(((Number) value).longValue());
    }
    if (value instanceof byte[] bytes) {
      return of(bytes);
    }
    if (value instanceof List<?> parts) {
      return tuple(parts.stream().map(Key::from).toList());
    }
    throw new IllegalArgumentException(
        "a key must be a text, an integer of up to 64 bits, bytes, or a tuple of those, but is "
            + (value == null ? "null" : "a " + value.getClass().getName())
            + ": map it to one of these");
  }

  /** The inverse of {@link #encoded}. */
  public static Key decode(byte[] encoded) {
    Key key = new Key(encoded.clone());
    if (!from(key.value()).equals(key)) {
      throw notAKey();
    }
    return key;
  }

  /** The bytes that the stream format gives this key. */
  public byte[] encoded() {
    return encoded.clone();
  }

  /** The {@code String}, {@code Long}, {@code byte[]} or {@code List<Key>} that this key holds. */
  public Object value() {
    if (encoded.length == 0 || (encoded[0] == INTEGER && encoded.length != 1 + Long.BYTES)) {
      throw notAKey();
    }
    return switch (encoded[0]) {
      case TEXT -> new String(encoded, 1, encoded.length - 1, StandardCharsets.UTF_8);
      case INTEGER -> ByteBuffer.wrap(encoded).getLong(1);
      case BYTES -> Arrays.copyOfRange(encoded, 1, encoded.length);
      case TUPLE -> parts();
      default -> throw notAKey();
    };
  }

  private List<Key> parts() {
    List<Key> parts = new ArrayList<>();
    ByteBuffer buffer = ByteBuffer.wrap(encoded, 1, encoded.length - 1);
    while (buffer.hasRemaining()) {
      int length = buffer.remaining() < Integer.BYTES ? -1 : buffer.getInt();
      if (length < 0 || length > buffer.remaining()) {
        throw notAKey();
      }
      byte[] part = new byte[length];
      buffer.get(part);
      parts.add(decode(part));
    }
    return List.copyOf(parts);
  }

  private static IllegalArgumentException notAKey() {
    return new IllegalArgumentException("these bytes are not the encoding of a key");
  }

  /** Refuses what {@link String#getBytes} would turn into a question mark. */
  static byte[] utf8(String text, String what) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        if (!Character.isSupplementaryCodePoint(text.codePointAt(i))) {
          throw new IllegalArgumentException(
              what + " must be valid Unicode, but has a lone surrogate at character " + (i + 1));
        }
        i++;
      }
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Orders by the encoding. */
  @Override
  public int compareTo(Key other) {
    return Arrays.compareUnsigned(encoded, other.encoded);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && Arrays.equals(encoded, key.encoded);
  }

  /** FNV-1a of the encoding. It decides a key's place in stored state, so it can never change. */
  @Override
  public int hashCode() {
    int hash = 0x811c9dc5;
    for (byte b : encoded) {
      hash = (hash ^ (b & 0xff)) * 0x01000193;
    }
    return hash;
  }

  @Override
  public String toString() {
    return switch (encoded[0]) {
      case TEXT -> "'" + value() + "'";
      case BYTES -> "0x" + HexFormat.of().formatHex(encoded, 1, encoded.length);
      case TUPLE -> parts().stream().map(Key::toString).collect(Collectors.joining(", ", "(", ")"));
      default -> value().toString();
    };
  }
}
