package dev.exactdraw.jobs.table.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.real.ShortestDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.ListLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.MapLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet value as the text that a CSV of the table has. Keys depend on this, so it must never
 * change. A nested value is its JSON text.
 */
final class ParquetValues {
  private static final JsonMapper JSON = new JsonMapper();

  /** The Julian day of 1970-01-01. */
  private static final long EPOCH_DAY = 2_440_588;

  /** A finite number, with a decimal point. */
  record Numeral(@JsonValue @JsonRawValue String text) {}

  private ParquetValues() {}

  static ColumnKind kindOf(Type field) {
    if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
      return ColumnKind.TEXT;
    }
    return switch (field.asPrimitiveType().getPrimitiveTypeName()) {
      case DOUBLE, FLOAT -> ColumnKind.DOUBLE;
      case BOOLEAN, INT32, INT64 -> ColumnKind.TYPED;
      default ->
          field.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation
              ? ColumnKind.TYPED
              : ColumnKind.TEXT;
    };
  }

  static String text(@Nullable Object value) {
    if (value instanceof Numeral number) {
      return number.text();
    }
    return value instanceof List || value instanceof Map
        ? JSON.valueToTree(value).toString()
        : Objects.toString(value, "");
  }

  /** Null, a {@link Numeral}, a boolean, a text, a list or a map. */
  static @Nullable Object of(Group group, int field) {
    int count = group.getFieldRepetitionCount(field);
    if (group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return IntStream.range(0, count).mapToObj(i -> at(group, field, i)).toList();
    }
    return count == 0 ? null : at(group, field, 0);
  }

  private static @Nullable Object at(Group group, int field, int index) {
    Type type = group.getType().getType(field);
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (!type.isPrimitive()) {
      return nested(group.getGroup(field, index), meaning);
    }
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> group.getBoolean(field, index);
      case INT32 -> whole(group.getInteger(field, index), Integer.SIZE, meaning);
      case INT64 -> whole(group.getLong(field, index), Long.SIZE, meaning);
      case FLOAT -> ofFloat(group.getFloat(field, index));
      case DOUBLE -> ofDouble(group.getDouble(field, index));
      case INT96 ->
          oldTimestamp(group.getInt96(field, index).toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(group.getBinary(field, index).getBytes(), meaning);
    };
  }

  private static @Nullable Object nested(Group group, @Nullable LogicalTypeAnnotation meaning) {
    GroupType type = group.getType();
    boolean wrapper =
        meaning instanceof ListLogicalTypeAnnotation || meaning instanceof MapLogicalTypeAnnotation;
    if (type.getFieldCount() == 1 && (wrapper || type.isRepetition(Type.Repetition.REPEATED))) {
      return of(group, 0);
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < type.getFieldCount(); i++) {
      fields.put(type.getFieldName(i), of(group, i));
    }
    return fields;
  }

  private static Object whole(long value, int bits, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return new Numeral(BigDecimal.valueOf(value, decimal.getScale()).toPlainString());
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value).toString();
    } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(after(value, time.getUnit()));
    } else if (meaning instanceof TimestampLogicalTypeAnnotation time) {
      return timestamp(after(value, time.getUnit())) + (time.isAdjustedToUTC() ? "+00" : "");
    }
    boolean unsigned = meaning instanceof IntLogicalTypeAnnotation kind && !kind.isSigned();
    return new Numeral(
        unsigned
            ? Long.toUnsignedString(value & (-1L >>> (Long.SIZE - bits)))
            : Long.toString(value));
  }

  private static LocalDateTime after(long count, LogicalTypeAnnotation.TimeUnit unit) {
    return LocalDate.EPOCH.atStartOfDay().plus(count, ChronoUnit.valueOf(unit.name()));
  }

  private static String oldTimestamp(ByteBuffer bytes) {
    long nanos = bytes.getLong();
    return timestamp(
        LocalDate.ofEpochDay(bytes.getInt() - EPOCH_DAY).atStartOfDay().plusNanos(nanos));
  }

  private static String timestamp(LocalDateTime moment) {
    return moment.toLocalDate() + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
  }

  /** The shortest decimal that reads back as the float. */
  private static Object ofFloat(float value) {
    if (!Float.isFinite(value) || value == 0) {
      return ofDouble(value);
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Float.parseFloat(rounded.toString()) == value) {
        return printed(rounded.stripTrailingZeros());
      }
    }
  }

  private static Object ofDouble(double value) {
    if (value == 0) {
      return new Numeral(Double.toString(value));
    }
    return Double.isFinite(value)
        ? printed(ShortestDecimal.of(value))
        : Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }

  /** As Python and DuckDB print one: 2.0, 0.0001, 1e-05 and 1e+16. */
  private static Numeral printed(BigDecimal shortest) {
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -4 && exponent < 16) {
      return new Numeral(shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0"));
    }
    String first = shortest.scaleByPowerOfTen(-exponent).toPlainString();
    return new Numeral(
        first
            + (exponent < 0 ? "e-" : "e+")
            + (Math.abs(exponent) < 10 ? "0" : "")
            + Math.abs(exponent));
  }

  private static Object bytes(byte[] bytes, @Nullable LogicalTypeAnnotation meaning) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return new Numeral(new BigDecimal(new BigInteger(bytes), decimal.getScale()).toPlainString());
    } else if (meaning instanceof UUIDLogicalTypeAnnotation) {
      return new UUID(buffer.getLong(), buffer.getLong()).toString();
    }
    String text = new String(bytes, UTF_8);
    boolean isText =
        !(meaning instanceof Float16LogicalTypeAnnotation
                || meaning instanceof IntervalLogicalTypeAnnotation)
            && (text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes))
            && text.indexOf(0) < 0;
    return isText ? text : HexFormat.of().withUpperCase().withPrefix("\\x").formatHex(bytes);
  }
}
