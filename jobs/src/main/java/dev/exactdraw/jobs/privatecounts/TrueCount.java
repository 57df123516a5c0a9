package dev.exactdraw.jobs.privatecounts;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** A row of a run that release 0.1.0 began, whose unaligned checkpoints hold records like this. */
@Internal
public record TrueCount(@TypeInfo(KeyTypeInfo.Factory.class) Key key, long position, long count)
    implements Counts {
  @Override
  public long[] counts() {
    return new long[] {count};
  }

  @Override
  public String toString() {
    return "the count of " + key;
  }
}
