package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** One row of the input. Public because Flink serializes only public records. */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Flink has a serializer for it, and none is compared.
public record TrueCounts(@TypeInfo(KeyTypeInfo.Factory.class) Key key, long position, long[] counts)
    implements Counts {
  @Override
  public String toString() {
    return "the counts of " + key;
  }
}
