package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.OperatorStateStore;
import org.apache.flink.api.common.typeutils.base.array.LongPrimitiveArraySerializer;
import org.apache.flink.runtime.state.KeyGroupRange;
import org.apache.flink.runtime.state.KeyGroupRangeAssignment;

/**
 * The highest watermark that each key has ever seen. Flink's own starts over after a restore, which
 * would open closed epochs again.
 *
 * <p>It is kept by key group, not as one maximum: an unaligned checkpoint catches subtasks at
 * different watermarks, and the records still on their way to a slow one are not late.
 */
@Internal
public final class WatermarkFloor {
  /** Entries are {format version, first key group, last key group, watermark}. */
  private final ListState<long[]> runs;

  private final KeyGroupRange ownGroups;
  private final long[] restored;
  private long highestRestored = Long.MIN_VALUE;
  private long current = Long.MIN_VALUE;

  public WatermarkFloor(OperatorStateStore store, KeyGroupRange ownGroups, int maxParallelism)
      throws Exception {
    this.ownGroups = ownGroups;
    runs =
        store.getUnionListState(
            new ListStateDescriptor<>(
                "exactdraw-watermarks", LongPrimitiveArraySerializer.INSTANCE));
    restored = new long[maxParallelism];
    Arrays.fill(restored, Long.MIN_VALUE);
    for (long[] run : runs.get()) {
      StoredFormat.check((int) run[0]);
      Arrays.fill(restored, (int) run[1], (int) run[2] + 1, run[3]);
      highestRestored = Math.max(highestRestored, run[3]);
    }
  }

  public void advanceTo(long watermark) {
    current = Math.max(current, watermark);
  }

  public long of(Object key) {
    return current >= highestRestored
        ? current
        : ofGroup(KeyGroupRangeAssignment.assignToKeyGroup(key, restored.length));
  }

  private long ofGroup(int keyGroup) {
    return Math.max(current, restored[keyGroup]);
  }

  public void snapshot() throws Exception {
    List<long[]> own = new ArrayList<>();
    int first = ownGroups.getStartKeyGroup();
    for (int group = first; group <= ownGroups.getEndKeyGroup(); group++) {
      if (group == ownGroups.getEndKeyGroup() || ofGroup(group + 1) != ofGroup(group)) {
        own.add(new long[] {StoredFormat.VERSION, first, group, ofGroup(group)});
        first = group + 1;
      }
    }
    runs.update(own);
  }
}
