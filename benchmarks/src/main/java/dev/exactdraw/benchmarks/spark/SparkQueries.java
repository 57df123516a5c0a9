package dev.exactdraw.benchmarks.spark;

import dev.exactdraw.spark.ExactDraw;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

/**
 * Sums one Poisson draw per key, with {@code exact_draw} and with a UDF that seeds Commons RNG from
 * the key. The queries read and write nothing, so no other cost hides the draw's.
 */
final class SparkQueries {
  private static final long ROWS = 10_000_000;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 5;
  private static final double MEAN = 3.7;

  private SparkQueries() {}

  /** Prints the median nanoseconds per row of the exact query and of its peer. */
  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "ERROR")
            .getOrCreate();
    ExactDraw.register(spark);
    UDF1<Long, Long> peer =
        key ->
            (long)
                PoissonSampler.of(RandomSource.XO_RO_SHI_RO_128_PP.create(42 ^ key), MEAN).sample();
    spark.udf().register("peer_draw", peer, DataTypes.LongType);

    double[] exact = new double[WARM_UP_ROUNDS + ROUNDS];
    double[] inexact = new double[exact.length];
    for (int round = 0; round < exact.length; round++) {
      exact[round] = time(spark, "exact_draw('poisson(" + MEAN + ")', 42, 'claims', id)");
      inexact[round] = time(spark, "peer_draw(id)");
    }
    spark.stop();
    System.out.println(median(exact) + " " + median(inexact));
  }

  private static double time(SparkSession spark, String draw) {
    long start = System.nanoTime();
    long sum = spark.sql("SELECT sum(" + draw + ") FROM range(" + ROWS + ")").first().getLong(0);
    double nanos = (double) (System.nanoTime() - start);
    if (Math.abs(sum - MEAN * ROWS) > 6 * Math.sqrt(MEAN * ROWS)) {
      throw new IllegalStateException(draw + " gave the implausible sum " + sum + ".");
    }
    return nanos / ROWS;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).skip(WARM_UP_ROUNDS).sorted().toArray()[ROUNDS / 2];
  }
}
