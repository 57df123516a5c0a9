package dev.exactdraw.flink.source;

import dev.exactdraw.internal.Internal;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Objects;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.jspecify.annotations.Nullable;

/** One value from a {@link DrawSource}. Immutable, and serialized without Kryo. */
@TypeInfo(DrawSerializer.Factory.class)
public final class Draw implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long key;
  private final long index;
  private final BigDecimal value;
  private final long freshBits;

  Draw(long key, long index, BigDecimal value, long freshBits) {
    this.key = key;
    this.index = index;
    this.value = value;
    this.freshBits = freshBits;
  }

  public long key() {
    return key;
  }

  /** The key's draw number, from 0. */
  public long index() {
    return index;
  }

  /** The value: with the digits of the step, a double's shortest decimal, or a label's index. */
  public BigDecimal value() {
    return value;
  }

  /** The bits that this draw read. For summaries only: a source has no accumulators. */
  @Internal
  public long freshBits() {
    return freshBits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Draw that
        && key == that.key
        && index == that.index
        && value.compareTo(that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, index);
  }

  @Override
  public String toString() {
    return key + "," + index + "," + value.toPlainString();
  }
}
