package dev.exactdraw.benchmarks;

import dev.exactdraw.benchmarks.everyday.EverydaySpeed;
import dev.exactdraw.benchmarks.flink.FlinkThroughput;
import dev.exactdraw.benchmarks.model.ModelSpeed;
import dev.exactdraw.benchmarks.spark.SparkBenchmark;
import java.nio.file.Path;
import java.util.List;

/** Runs the named parts, or every benchmark, and prints Markdown tables. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    for (String part :
        arguments.length == 0
            ? List.of("draws", "laws", "models", "bits", "flink", "spark")
            : List.of(arguments)) {
      System.err.println("Running " + part + "...");
      switch (part) {
        case "draws" -> DrawTimes.print();
        case "laws" -> EverydaySpeed.print();
        case "models" -> ModelSpeed.print();
        case "bits" -> BitCosts.print();
        case "flink" ->
            Comparison.print(FlinkThroughput.measure().stream().map(Benchmarks::flinkRow).toList());
        case "spark" -> Comparison.print(List.of(sparkRow(SparkBenchmark.measure())));
        case "plot" -> WastePlot.write(Path.of("docs/images/wasted-bits.png"));
        case "soak" -> LiteralSoak.run(Long.getLong("draws", 10_000_000));
        default ->
            throw new IllegalArgumentException(
                "unknown part '"
                    + part
                    + "': use draws, laws, models, bits, flink, spark, plot or soak");
      }
    }
  }

  private static Comparison flinkRow(FlinkThroughput.Row row) {
    return new Comparison(
        row.work(), row.nanos(), "only updating 48 bytes", row.peerNanos(), row.target());
  }

  private static Comparison sparkRow(SparkBenchmark.Result result) {
    return new Comparison(
        "Spark, exact_draw",
        result.exactNanosPerRow(),
        "a UDF on Commons RNG",
        result.peerNanosPerRow(),
        5);
  }
}
