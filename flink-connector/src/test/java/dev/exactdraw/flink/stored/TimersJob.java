package dev.exactdraw.flink.stored;

import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.Sampling;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;

/**
 * Ordered mode, where at any time each key has records that wait and timers that are set. Record n
 * has the key n mod 3 and the time floor(n / 6), and each pair of a key's records arrives swapped.
 */
final class TimersJob {
  static final String NAME = "timers-";

  private static final int KEYS = 3;
  private static final int RECORDS = 240;
  private static final int PER_MILLISECOND = 2 * KEYS;
  private static final int TIMER_DELAY = 7;

  private TimersJob() {}

  static Tap<String> build(StreamExecutionEnvironment env, double recordsPerSecond) {
    Tap<String> tap = new Tap<>();
    var numbers =
        env.fromSource(
                DrawSource.bounded(Plain.SPEC, Plain.WIDE, 1, RECORDS)
                    .withRateLimit(recordsPerSecond),
                WatermarkStrategy.<Draw>forBoundedOutOfOrderness(Duration.ofMillis(5))
                    .withTimestampAssigner((draw, unused) -> draw.index() / PER_MILLISECOND),
                "source")
            .setParallelism(1)
            .uid("source")
            .map(draw -> draw.index() + (draw.index() % PER_MILLISECOND < KEYS ? KEYS : -KEYS))
            .setParallelism(1);
    Sampling.of(numbers.keyBy(number -> number % KEYS))
        .ordered(Long::compare, new OutputTag<>("late", Types.LONG))
        .process(new DrawNowAndLater())
        .uid("ordered")
        .map(tap);
    return tap;
  }

  private static final class DrawNowAndLater extends SamplingProcessFunction<Long, Long, String> {
    private static final long serialVersionUID = 1L;

    DrawNowAndLater() {
      super(StreamSpec.of(Plain.SEED, "ordered"));
    }

    @Override
    protected void processElement(
        Long number, Draws draws, Context context, Collector<String> out) {
      context.timerService().registerEventTimeTimer(context.timestamp() + TIMER_DELAY);
      out.collect("record " + number + "=" + draws.draw(Plain.WIDE));
    }

    @Override
    protected void onTimer(long time, Draws draws, OnTimerContext context, Collector<String> out) {
      out.collect("timer " + context.getCurrentKey() + "@" + time + "=" + draws.draw(Plain.WIDE));
    }
  }

  /** All that the job emits from start to end, by plain samplers. */
  static List<String> expected() {
    Plain plain = new Plain(Plain.SEED, "ordered");
    List<String> lines = new ArrayList<>();
    for (int key = 0; key < KEYS; key++) {
      for (int time = 0; time < RECORDS / PER_MILLISECOND + TIMER_DELAY; time++) {
        int end = Math.min(RECORDS, (time + 1) * PER_MILLISECOND);
        for (int number = time * PER_MILLISECOND + key; number < end; number += KEYS) {
          lines.add("record " + number + "=" + plain.next(key));
        }
        if (time >= TIMER_DELAY) {
          lines.add("timer " + key + "@" + time + "=" + plain.next(key));
        }
      }
    }
    return lines;
  }
}
