package dev.exactdraw.flink;

import dev.exactdraw.Distributions;
import dev.exactdraw.VariateSource;
import dev.exactdraw.flink.testing.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.util.Collector;

/**
 * A function that sets, moves and deletes timers as its draws say, so that each key is another
 * random function, and the plain loop that it must agree with. A record is "key/time/serial".
 */
final class RandomTimers extends SamplingProcessFunction<String, String, String> {
  private static final long serialVersionUID = 1L;
  private static final int TIMES = 24;

  private final long epochMillis;

  RandomTimers(long epochMillis) {
    super(Plain.SPEC);
    this.epochMillis = epochMillis;
  }

  /** Records so dense that they often share a time with each other and with a timer. */
  static List<String> records(Random random, int keys, int perKey) {
    List<String> records = new ArrayList<>();
    for (int serial = 0; serial < keys * perKey; serial++) {
      records.add("k" + random.nextLong(keys) + "/" + random.nextInt(TIMES) + "/" + serial);
    }
    return records;
  }

  static long timeOf(String record) {
    return Long.parseLong(record.split("/")[1]);
  }

  /** Keeps each key's lines in their order. */
  static List<String> byKey(List<String> lines) {
    return lines.stream().sorted(Comparator.comparing(Subtask::keyOf)).toList();
  }

  @Override
  protected void processElement(
      String record, Draws draws, Context context, Collector<String> out) {
    out.collect(record + "=" + act(3, context, draws));
  }

  @Override
  protected void onTimer(long time, Draws draws, OnTimerContext context, Collector<String> out) {
    out.collect(context.getCurrentKey() + "/timer" + time + "=" + act(1, context, draws));
  }

  private long act(int actions, Context context, Draws draws) {
    TimerService timers = context.timerService();
    return act(
        actions,
        context.timestamp(),
        draws,
        timers::registerEventTimeTimer,
        timers::deleteEventTimeTimer);
  }

  /** A timer sets another in two cases of three, so every chain ends. */
  private long act(
      int actions, long now, VariateSource draws, LongConsumer set, LongConsumer delete) {
    for (int i = 0; i < actions; i++) {
      long kind = draws.draw(Distributions.uniform(0, 2));
      if (kind != 0) {
        delete.accept(now + draws.draw(Distributions.uniform(0, 2)));
      }
      if (kind != 1) {
        long time = now + draws.draw(Distributions.uniform(-2, 5));
        set.accept(epochMillis == 0 ? time : Math.max(time, now - now % epochMillis));
      }
    }
    return draws.draw(Plain.WIDE);
  }

  /** The output, key by key: always the earliest thing next, and records before a timer. */
  List<String> expected(List<String> records) {
    var keys = new TreeMap<String, TreeMap<Long, TreeSet<String>>>();
    for (String record : records) {
      keys.computeIfAbsent(Subtask.keyOf(record), key -> new TreeMap<>())
          .computeIfAbsent(timeOf(record), time -> new TreeSet<>())
          .add(record);
    }
    Plain plain = new Plain();
    List<String> lines = new ArrayList<>();
    keys.forEach(
        (key, waiting) -> {
          TreeSet<Long> timers = new TreeSet<>();
          while (!waiting.isEmpty() || !timers.isEmpty()) {
            if (timers.isEmpty() || (!waiting.isEmpty() && waiting.firstKey() <= timers.first())) {
              long now = waiting.firstKey();
              for (String record : waiting.remove(now)) {
                lines.add(
                    record
                        + "="
                        + act(3, now, streamOf(plain, key, now), timers::add, timers::remove));
              }
            } else {
              long now = timers.pollFirst();
              long value = act(1, now, streamOf(plain, key, now), timers::add, timers::remove);
              lines.add(key + "/timer" + now + "=" + value);
            }
          }
        });
    return lines;
  }

  private VariateSource streamOf(Plain plain, String key, long now) {
    return plain.of(epochMillis == 0 ? key : List.of(key, now / epochMillis));
  }
}
