package dev.exactdraw.flink.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** A bounded and an unbounded source. A source's state names its law, so the laws' texts count. */
final class SourcesJob {
  static final String NAME = "sources-";
  static final int KEYS = 5;
  static final int DRAWS = 40;

  private static final Map<String, Distribution> LAWS =
      Map.of(
          "bounded",
          Distributions.parse("truncate(lognormal(7, sqrt(2), step=0.01), low=1e2)"),
          "endless",
          Distributions.parse("mixture(1/3, constant(0), exp(-1), uniform(-1e9, 2^40))"));

  private SourcesJob() {}

  static Tap<Object> build(StreamExecutionEnvironment env, double drawsPerSecond) {
    Tap<Object> tap = new Tap<>();
    for (String name : List.of("bounded", "endless")) {
      StreamSpec spec = StreamSpec.of(Plain.SEED, name);
      DrawSource source =
          name.equals("bounded")
              ? DrawSource.bounded(spec, LAWS.get(name), KEYS, DRAWS)
              : DrawSource.unbounded(spec, LAWS.get(name), KEYS);
      env.fromSource(source.withRateLimit(drawsPerSecond), WatermarkStrategy.noWatermarks(), name)
          .uid(name)
          .map(draw -> tap.map(name + "," + draw));
    }
    return tap;
  }

  /** Whether every key of both sources has come to its last bounded draw. */
  static boolean hasComeFar(List<String> lines) {
    return lines.stream().filter(line -> line.split(",")[2].equals("" + (DRAWS - 1))).count()
        == 2 * KEYS;
  }

  /** Checks that each key's lines are its plain sampler's draws from the start, in order. */
  static void assertUnbroken(List<String> lines) {
    Map<String, Plain> plain = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (String line : lines) {
      String name = line.split(",")[0];
      long key = Long.parseLong(line.split(",")[1]);
      int index = counts.merge(name + "," + key, 1, Integer::sum) - 1;
      var sampler = plain.computeIfAbsent(name, stream -> new Plain(Plain.SEED, stream)).of(key);
      assertThat(line)
          .isEqualTo("%s,%d,%d,%s", name, key, index, sampler.drawValue(LAWS.get(name)));
    }
  }
}
