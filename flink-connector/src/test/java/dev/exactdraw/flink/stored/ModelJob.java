package dev.exactdraw.flink.stored;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.ModelFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.source.Draw;
import dev.exactdraw.flink.source.DrawSource;
import dev.exactdraw.flink.testing.Plain;
import dev.exactdraw.flink.testing.Tap;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.ModelRun;
import dev.exactdraw.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/** A model whose state holds every kind of value. Record n is a step of the key n mod 3. */
final class ModelJob {
  static final String NAME = "model-";

  private static final int KEYS = 3;
  private static final int RECORDS = 120;
  private static final Model MODEL =
      Model.parse(
          """
          param leaving = 1/3
          queue = 0
          debt = 1e30
          mood = "calm"
          reactions:
            -> queue; if(mood == "calm", 2, {n})
            queue -> ; leaving * queue
          step:
            shared interest = normal(0.01, 0.01)
            debt = debt * (1 + interest) + queue
            mood = categorical("calm": 3, "busy": 1)
          """);

  private ModelJob() {}

  static Tap<String> build(StreamExecutionEnvironment env, double recordsPerSecond) {
    Tap<String> tap = new Tap<>();
    env.fromSource(
            DrawSource.bounded(Plain.SPEC, Plain.WIDE, 1, RECORDS).withRateLimit(recordsPerSecond),
            WatermarkStrategy.noWatermarks(),
            "source")
        .setParallelism(1)
        .uid("source")
        .keyBy(draw -> draw.index() % KEYS)
        .process(new Steps())
        .uid("model")
        .map(tap);
    return tap;
  }

  private static final class Steps extends ModelFunction<Long, Draw, String> {
    private static final long serialVersionUID = 1L;

    Steps() {
      super(StreamSpec.of(Plain.SEED, "model"), MODEL);
    }

    @Override
    protected Map<String, ?> columnsOf(Draw record) {
      return Map.of("n", record.index());
    }

    @Override
    protected void afterStep(
        Draw record, Variables variables, Context context, Collector<String> out) {
      out.collect(line(record.index(), variables));
    }
  }

  private static String line(long number, Variables run) {
    return number
        + " "
        + run.time()
        + " "
        + run.text("queue")
        + " "
        + run.text("debt")
        + " "
        + run.text("mood");
  }

  /** All that the job emits from start to end, with no engine. */
  static List<String> expected() {
    List<String> lines = new ArrayList<>();
    for (int key = 0; key < KEYS; key++) {
      ModelRun run = MODEL.start(Plain.SEED, "model", Key.of(key), 0, Map.of("n", key));
      for (int number = key; number < RECORDS; number += KEYS) {
        run.step(Map.of("n", number));
        lines.add(line(number, run));
      }
    }
    return lines;
  }
}
