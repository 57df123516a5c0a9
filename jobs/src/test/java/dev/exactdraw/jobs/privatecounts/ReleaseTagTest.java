package dev.exactdraw.jobs.privatecounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleaseTagTest {
  private static final Seed SEED = Seed.of(1);
  private static final StreamSpec STREAMS = StreamSpec.of(SEED, "s");

  /** Each row is its key's parts, a colon, and its counts. */
  private static Key tag(Seed seed, StreamSpec streams, String names, String... rows) {
    List<Column> columns = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      columns.add(new Column(columns.size(), name));
    }
    ReleaseTag tag = new ReleaseTag(seed, new CountColumns(columns));
    for (String row : rows) {
      String[] halves = row.split(":", -1);
      List<String> parts = List.of(halves[0].split(",", -1));
      long[] counts = Stream.of(halves[1].split(",", -1)).mapToLong(Long::parseLong).toArray();
      tag.add(new TrueCounts(Key.from(parts.size() == 1 ? parts.get(0) : parts), 0, counts));
    }
    return tag.of(streams);
  }

  private static Key tag(String names, String... rows) {
    return tag(SEED, STREAMS, names, rows);
  }

  @Test
  void anyOtherReleaseHasAnotherTag() {
    assertThat(
            List.of(
                tag("men", "a:1", "b:2"),
                tag("women", "a:1", "b:2"),
                tag("men", "a:2", "b:1"),
                tag("men", "a:1", "b:3"),
                tag("men", "a:1", "c:2"),
                tag("men", "a:1"),
                tag("men"),
                tag("men", "a:11"),
                tag("men", "a1:1"),
                tag("men", "a,bc:1"),
                tag("men", "ab,c:1"),
                tag("a,bc", "a:1,2"),
                tag("ab,c", "a:1,2"),
                tag("ab,c", "a:2,1"),
                tag(Seed.of(2), STREAMS, "men", "a:1", "b:2"),
                tag(SEED, StreamSpec.of(SEED, "t"), "men", "a:1", "b:2"),
                tag(SEED, STREAMS.withEpsilon(0.5), "men", "a:1", "b:2")))
        .doesNotHaveDuplicates();
  }

  @Test
  void orderAndLetterCaseMakeNoOtherRelease() {
    assertThat(tag("Women,MEN", "b:4,3", "a:2,1")).isEqualTo(tag("men,women", "a:1,2", "b:3,4"));
  }
}
