package dev.exactdraw.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Cluster;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.ModelRun;
import dev.exactdraw.model.Variables;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.windowing.ProcessWindowFunction;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.junit.jupiter.api.Test;

/** Runs the code of docs/flink.md and docs/production.md. */
class ManualITCase {
  private static final long DAY = Duration.ofDays(1).toMillis();

  /** The examples' input. */
  public record Policy(String id, long serial, double rate) {}

  private final StreamExecutionEnvironment env = Cluster.env(1);
  private final StreamSpec spec = StreamSpec.of(Seed.of(42), "claims");
  private final Plain plain = new Plain(Seed.of(42), "claims");

  /** Three records of one key: two on the first day, in the wrong order, and one on the next. */
  private DataStream<Policy> policies() {
    return env.fromData(new Policy("p", 1, 700), new Policy("p", 0, 800), new Policy("p", 2, 900))
        .assignTimestampsAndWatermarks(
            WatermarkStrategy.<Policy>forMonotonousTimestamps()
                .withTimestampAssigner((policy, unused) -> policy.serial() / 2 * DAY));
  }

  private long poisson(Object key, double mean) {
    return plain.of(key).draw(Distributions.poisson(mean));
  }

  @Test
  void oneLine() throws Exception {
    DataStream<Policy> policies = policies();

    StreamSpec spec = StreamSpec.of(Seed.of(42), "claims");
    DataStream<Tuple2<Policy, Long>> claims =
        Sampling.of(policies.keyBy(Policy::id))
            .draw(spec, policy -> Distributions.poisson(policy.rate()));

    assertThat(Cluster.collect(claims))
        .extracting(pair -> pair.f1)
        .containsExactly(poisson("p", 700), poisson("p", 800), poisson("p", 900));
  }

  @Test
  void keyFunction() throws Exception {
    DataStream<Policy> policies = policies();

    DataStream<Tuple2<Policy, Long>> claims =
        Sampling.of(policies.keyBy(policy -> policy.rate() > 750), risky -> Key.of(risky ? 1 : 0))
            .draw(spec, policy -> Distributions.poisson(policy.rate()));

    assertThat(Cluster.collect(claims))
        .extracting(pair -> pair.f1)
        .containsExactly(poisson(0, 700), poisson(1, 800), poisson(1, 900));
  }

  static class Claims extends SamplingProcessFunction<String, Policy, Long> {
    Claims(StreamSpec spec) {
      super(spec);
    }

    @Override
    protected void processElement(
        Policy policy, Draws draws, Context context, Collector<Long> out) {
      long reported = draws.draw(Distributions.poisson(policy.rate()));
      out.collect(draws.draw(Distributions.binomial(reported, 0.9)));
    }
  }

  private long paid(Object key, double rate) {
    return plain.of(key).draw(Distributions.binomial(poisson(key, rate), 0.9));
  }

  @Test
  void function() throws Exception {
    DataStream<Policy> policies = policies();

    DataStream<Long> paid = policies.keyBy(Policy::id).process(new Claims(spec)).uid("claims");

    assertThat(Cluster.collect(paid))
        .containsExactly(paid("p", 700), paid("p", 800), paid("p", 900));
  }

  static class OpenClaims extends ModelFunction<String, Policy, BigDecimal> {
    OpenClaims(StreamSpec spec, Model model) {
      super(spec, model);
    }

    @Override
    protected Map<String, ?> columnsOf(Policy policy) {
      return Map.of("rate", policy.rate());
    }

    @Override
    protected void afterStep(
        Policy policy, Variables variables, Context context, Collector<BigDecimal> out) {
      out.collect(variables.number("open"));
    }
  }

  @Test
  void model() throws Exception {
    Model model = Model.parse("open = 0\nstep:\nopen = binomial(open, 0.5) + poisson({rate})");
    ModelRun run = model.start(Seed.of(42), "claims", Key.of("p"), 0, Map.of("rate", 700));
    List<BigDecimal> expected = new ArrayList<>();
    for (int rate = 700; rate <= 900; rate += 100) {
      run.step(Map.of("rate", rate));
      expected.add(run.number("open"));
    }

    assertThat(Cluster.collect(policies().keyBy(Policy::id).process(new OpenClaims(spec, model))))
        .isEqualTo(expected);
  }

  @Test
  void orderedAndInEpochs() throws Exception {
    DataStream<Policy> policies = policies();

    OutputTag<Policy> late = new OutputTag<>("late", policies.getType());
    SingleOutputStreamOperator<Long> paid =
        Sampling.of(policies.keyBy(Policy::id))
            .ordered(TieBreaker.by(Policy::serial), late)
            .inEpochs(Duration.ofDays(1), late)
            .process(new Claims(spec));
    DataStream<Policy> notDrawn = paid.getSideOutput(late);

    assertThat(Cluster.collect(paid.union(notDrawn.map(policy -> -1L))))
        .containsExactly(
            paid(List.of("p", 0), 800), paid(List.of("p", 0), 700), paid(List.of("p", 1), 900));
  }

  static class NoisyCount extends ProcessWindowFunction<Policy, Long, String, TimeWindow> {
    private transient KeyedDraws noise;

    @Override
    public void open(OpenContext context) throws Exception {
      noise = KeyedDraws.open(getRuntimeContext(), StreamSpec.of(Seed.of(42), "noise"));
    }

    @Override
    public void process(String key, Context context, Iterable<Policy> all, Collector<Long> out)
        throws Exception {
      long count = StreamSupport.stream(all.spliterator(), false).count();
      out.collect(
          count + noise.call(key, draws -> draws.draw(Distributions.discreteLaplace(1000))));
    }
  }

  @Test
  void handleInAWindow() throws Exception {
    DataStream<Long> counts =
        policies()
            .keyBy(Policy::id)
            .window(TumblingEventTimeWindows.of(Duration.ofDays(1)))
            .process(new NoisyCount());

    long[] noise = new long[2];
    new Plain(Seed.of(42), "noise").of("p").fill(Distributions.discreteLaplace(1000), noise);
    assertThat(Cluster.collect(counts)).containsExactly(2 + noise[0], 1 + noise[1]);
  }

  @Test
  void source() throws Exception {
    DrawSource source = DrawSource.bounded(spec, Distributions.poisson(3.7), 100, 5);
    DataStream<Draw> draws = env.fromSource(source, WatermarkStrategy.noWatermarks(), "draws");

    assertThat(Cluster.collect(draws))
        .hasSize(500)
        .allMatch(draw -> draw.value().equals(BigDecimal.valueOf(poisson(draw.key(), 3.7))));
  }
}
