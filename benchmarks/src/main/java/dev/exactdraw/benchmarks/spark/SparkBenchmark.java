package dev.exactdraw.benchmarks.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Times {@link SparkQueries} in a JVM of its own, because Spark needs JVM options, and versions of
 * Kryo and RocksDB that clash with Flink's.
 */
public final class SparkBenchmark {
  /** The build writes the paths of Spark's jars to this resource. */
  private static final String SPARK_CLASS_PATH = "/spark.classpath";

  /** The median times of the two queries. */
  public record Result(double exactNanosPerRow, double peerNanosPerRow) {
    /** How many times longer the exact query takes. The target is at most 5. */
    public double ratio() {
      return exactNanosPerRow / peerNanosPerRow;
    }
  }

  private SparkBenchmark() {}

  /** Prints both times and their ratio. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Result result = measure();
    System.out.printf(
        Locale.ROOT,
        "exact_draw: %.0f ns a row%nCommons RNG in a UDF: %.0f ns a row%nratio: %.2f%n",
        result.exactNanosPerRow(),
        result.peerNanosPerRow(),
        result.ratio());
  }

  /** Runs the benchmark, which takes about half a minute. */
  public static Result measure() throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                sparkClassPath() + File.pathSeparator + System.getProperty("java.class.path"),
                SparkBenchmark.class.getPackageName() + ".SparkQueries")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process spark = command.start();
    try (InputStream output = spark.getInputStream()) {
      String printed = new String(output.readAllBytes(), UTF_8).strip();
      if (spark.waitFor() != 0) {
        throw new IOException("Spark ended with status " + spark.exitValue() + ". " + printed);
      }
      String[] times = printed.substring(printed.lastIndexOf('\n') + 1).split(" ", -1);
      return new Result(Double.parseDouble(times[0]), Double.parseDouble(times[1]));
    } finally {
      spark.destroy();
    }
  }

  private static String sparkClassPath() throws IOException {
    try (InputStream paths = SparkBenchmark.class.getResourceAsStream(SPARK_CLASS_PATH)) {
      if (paths == null) {
        throw new IOException(SPARK_CLASS_PATH + " is missing. Build the benchmarks with Maven.");
      }
      return new String(paths.readAllBytes(), UTF_8).strip();
    }
  }
}
