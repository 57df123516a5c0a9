package dev.exactdraw.model.value;

import dev.exactdraw.internal.Limits;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The bytes of a stored value, or of none. Checkpoints hold them, so they must stay readable. */
public final class ValueBytes {
  private static final int NONE = 0;
  private static final int WORD = 1;
  private static final int DECIMAL = 2;
  private static final int TEXT = 3;

  private ValueBytes() {}

  public static void write(@Nullable Value value, DataOutput out) throws IOException {
    if (value == null) {
      out.writeByte(NONE);
    } else if (value.isWord()) {
      out.writeByte(WORD);
      out.writeLong(value.digits);
      out.writeShort(value.scale);
    } else {
      out.writeByte(value.isText() ? TEXT : DECIMAL);
      String text = value.isText() ? value.text() : value.decimal().toString();
      out.writeInt(text.length());
      out.writeChars(text);
    }
  }

  public static @Nullable Value read(DataInput in) throws IOException {
    int kind = in.readByte();
    return switch (kind) {
      case NONE -> null;
      case WORD -> word(in.readLong(), in.readShort());
      case DECIMAL -> Value.of(new BigDecimal(readText(in)));
      case TEXT -> Value.ofText(readText(in));
      default -> throw corrupt();
    };
  }

  private static Value word(long digits, int scale) throws IOException {
    if (!Value.fits(digits) || scale < 0 || scale > Value.MOST_PLACES) {
      throw corrupt();
    }
    return Value.word(digits, scale);
  }

  private static String readText(DataInput in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > Limits.MODEL_LENGTH) {
      throw corrupt();
    }
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = in.readChar();
    }
    return new String(text);
  }

  private static IOException corrupt() {
    return new IOException("a model's state is corrupt: it holds something that is no value");
  }
}
