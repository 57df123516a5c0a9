package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** One row of the input, and the number of its row in the output. */
@Internal
public record TrueCount(@TypeInfo(KeyTypeInfo.Factory.class) Key key, long position, long count) {
  /** Leaves the count out, because Flink puts records into some of its error messages. */
  @Override
  public String toString() {
    return "the count of " + key;
  }
}
