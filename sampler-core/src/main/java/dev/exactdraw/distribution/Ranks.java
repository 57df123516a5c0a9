package dev.exactdraw.distribution;

import dev.exactdraw.internal.Internal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of a law that lie far apart. A step that is proved needs only F(x − 1) and F(x), so it
 * can be made on their ranks, which a table can hold.
 *
 * @param law that of the rank
 * @param values in rising order
 * @param words the same, or null if one does not fit a {@code long}
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Ranks(Distribution law, List<BigInteger> values, long @Nullable [] words) {
  public static Ranks of(Distribution law, List<BigInteger> values) {
    boolean fit = values.stream().allMatch(value -> value.bitLength() < Long.SIZE);
    return new Ranks(
        law, values, fit ? values.stream().mapToLong(BigInteger::longValue).toArray() : null);
  }
}
