package dev.exactdraw.benchmarks.flink;

import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.flink.api.common.functions.RichFilterFunction;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/**
 * Times a job that makes one draw per record beside the same job that only updates 48 bytes of
 * state: 10,000 keys, parallelism 2. The two take turns, and each row gives the median of its runs
 * after warming up. Starting the cluster and the job is not timed.
 */
public final class FlinkThroughput {
  private static final int KEYS = 10_000;
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;

  /** Wall-clock nanoseconds per record, for the job that draws and for its peer. */
  public record Row(String work, double nanos, double peerNanos, double target) {
    public double ratio() {
      return nanos / peerNanos;
    }
  }

  private FlinkThroughput() {}

  public static void main(String[] args) throws Exception {
    for (Row row : measure()) {
      System.out.printf(
          "%-45s %7.1f ns, state only %7.1f ns: %.2fx (target %.2fx)%n",
          row.work(), row.nanos(), row.peerNanos(), row.ratio(), row.target());
    }
  }

  /** Measures the heap and the RocksDB row, in about two minutes. */
  public static List<Row> measure() throws Exception {
    return List.of(
        row("Flink job, one draw per record, heap state", "hashmap", 10_000_000, 1.3),
        row("Flink job, one draw per record, RocksDB", "rocksdb", 800_000, 1.15));
  }

  private static Row row(String work, String backend, long records, double target)
      throws Exception {
    double[] ours = new double[RUNS];
    double[] peer = new double[RUNS];
    for (int run = 0; run < WARM_UPS; run++) {
      nanosPerRecord(new DrawOne(), backend, records);
      nanosPerRecord(new UpdateState(), backend, records);
    }
    for (int run = 0; run < RUNS; run++) {
      ours[run] = nanosPerRecord(new DrawOne(), backend, records);
      peer[run] = nanosPerRecord(new UpdateState(), backend, records);
    }
    return new Row(work, median(ours), median(peer), target);
  }

  private static double median(double[] times) {
    Arrays.sort(times);
    return times[times.length / 2];
  }

  private static double nanosPerRecord(
      KeyedProcessFunction<Long, Long, Long> function, String backend, long records)
      throws Exception {
    Configuration config = new Configuration();
    config.setString("state.backend.type", backend);
    config.setString("pipeline.generic-types", "false");
    for (String host :
        List.of("rest.bind-address", "jobmanager.bind-host", "taskmanager.bind-host")) {
      config.setString(host, "127.0.0.1");
    }
    var env = StreamExecutionEnvironment.createLocalEnvironment(2, config);
    env.fromSequence(0, records - 1)
        .keyBy(record -> record % KEYS)
        .process(function)
        .filter(new Stopwatch());
    Stopwatch.START.set(Long.MAX_VALUE);
    Stopwatch.END.set(Long.MIN_VALUE);
    env.execute();
    return (double) (Stopwatch.END.get() - Stopwatch.START.get()) / (double) records;
  }

  /** Notes when the first record leaves the function, and when the last subtask ends. */
  private static final class Stopwatch extends RichFilterFunction<Long> {
    private static final long serialVersionUID = 1L;
    static final AtomicLong START = new AtomicLong();
    static final AtomicLong END = new AtomicLong();

    private boolean started;

    @Override
    public boolean filter(Long value) {
      if (!started) {
        started = true;
        START.accumulateAndGet(System.nanoTime(), Math::min);
      }
      return false;
    }

    @Override
    public void close() {
      END.accumulateAndGet(System.nanoTime(), Math::max);
    }
  }

  private static final class DrawOne extends SamplingProcessFunction<Long, Long, Long> {
    private static final long serialVersionUID = 1L;

    private final Distribution law = Distributions.poisson(3.7);

    DrawOne() {
      super(StreamSpec.of(Seed.of(42), "benchmark"));
    }

    @Override
    protected void processElement(Long record, Draws draws, Context context, Collector<Long> out) {
      out.collect(draws.draw(law));
    }
  }
}
