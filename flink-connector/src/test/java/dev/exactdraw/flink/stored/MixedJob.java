package dev.exactdraw.flink.stored;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.flink.Sampling;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.TieBreaker;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;

/** A source, a plain function and ordered mode in epochs, all keyed by {@code Key}. */
final class MixedJob {
  static final String NAME = "";

  private static final int SOURCE_KEYS = 3;
  private static final int DRAWS = 70;
  private static final int KEYS = 7;
  private static final int EPOCH = 50;

  private MixedJob() {}

  private static long numberOf(Draw draw) {
    return draw.key() * DRAWS + draw.index();
  }

  static Tap<Object> build(StreamExecutionEnvironment env, double drawsPerSecond) {
    Tap<Object> tap = new Tap<>();
    DataStream<Draw> draws =
        env.fromSource(
                DrawSource.bounded(Plain.SPEC, Plain.WIDE, SOURCE_KEYS, DRAWS)
                    .withRateLimit(drawsPerSecond),
                WatermarkStrategy.<Draw>forBoundedOutOfOrderness(Duration.ofMillis(10))
                    .withTimestampAssigner((draw, unused) -> numberOf(draw)),
                "source")
            .setParallelism(1)
            .uid("source");
    Sampling<Key, Draw> sampling =
        Sampling.of(draws.keyBy(draw -> Key.of("k" + numberOf(draw) % KEYS), KeyTypeInfo.INSTANCE));
    OutputTag<Draw> late = new OutputTag<>("late", TypeInformation.of(Draw.class));

    sampling
        .draw(StreamSpec.of(Plain.SEED, "plain"), draw -> Plain.WIDE)
        .uid("plain")
        .map(pair -> tap.map("plain " + pair));
    sampling
        .ordered(TieBreaker.by(Draw::index), late)
        .inEpochs(Duration.ofMillis(EPOCH), late)
        .draw(StreamSpec.of(Plain.SEED, "epochs"), draw -> Plain.WIDE)
        .uid("epochs")
        .map(pair -> tap.map("epochs " + pair));
    return tap;
  }

  /** All that the job emits from start to end, by plain samplers. */
  static List<String> expected() {
    Plain source = new Plain();
    Plain plain = new Plain(Plain.SEED, "plain");
    Plain epochs = new Plain(Plain.SEED, "epochs");
    List<String> lines = new ArrayList<>();
    for (int n = 0; n < SOURCE_KEYS * DRAWS; n++) {
      String draw = n / DRAWS + "," + n % DRAWS + "," + source.next(n / DRAWS);
      String key = "k" + n % KEYS;
      lines.add("plain (" + draw + "," + plain.next(key) + ")");
      lines.add("epochs (" + draw + "," + epochs.next(List.of(key, n / EPOCH)) + ")");
    }
    return lines;
  }
}
