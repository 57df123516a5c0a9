package dev.exactdraw.benchmarks.everyday;

import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Template;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Times every law in one JVM, as a model with many laws would run them. JMH would warm each
 * object's table up first, and building it is part of what is timed here.
 */
public final class EverydaySpeed {
  private static final int DRAWS = 20_000;
  private static final int DRAWS_PER_STREAM = 1000;
  private static final long MOST_NANOS = 700_000_000;
  private static final long MOST_PEER_NANOS = 50_000_000;
  private static final int WARM_UPS = 3;
  private static final int ROUNDS = 5;
  private static final int SLOWEST = 100;

  /** Nanoseconds a draw, but for the slowest draws their sum. A missing peer's are NaN. */
  private record Times(
      double reused, double fresh, double slowest, double peerReused, double peerFresh) {}

  private final SplittableRandom random = new SplittableRandom(1);
  private final UniformRandomProvider xoshiro = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final List<Double> units = new ArrayList<>();
  private Sampler sampler = Sampler.seeded(1, "everyday", "first");
  private long streams;
  private double sink;

  private EverydaySpeed() {}

  public static void print() throws IOException {
    new EverydaySpeed().print(EverydayLaw.all());
  }

  private void print(List<EverydayLaw> laws) {
    List<List<Times>> rounds = new ArrayList<>();
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      if (round == 0) {
        rounds.clear();
        units.clear();
      }
      rounds.add(laws.stream().map(this::measure).toList());
    }
    double unit = median(units.stream().mapToDouble(Double::doubleValue).toArray());
    System.out.println(
        "| Law | One object | New | Slowest 100, ms | Peer: one object | Peer: new |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    double reusedLogs = 0;
    double freshLogs = 0;
    for (int i = 0; i < laws.size(); i++) {
      int row = i;
      Times times = median(rounds.stream().map(round -> round.get(row)).toList());
      reusedLogs += Math.log(times.reused() / unit) / laws.size();
      freshLogs += Math.log(times.fresh() / unit) / laws.size();
      System.out.printf(
          "| `%s` | %s | %s | %s | %s | %s |%n",
          laws.get(i),
          digits(times.reused() / unit),
          digits(times.fresh() / unit),
          digits(times.slowest() / 1e6),
          digits(times.peerReused() / unit),
          digits(times.peerFresh() / unit));
    }
    System.out.printf(
        "| geometric mean | %s | %s | | | |%n%nThe unit is %s ns.%n%n",
        digits(Math.exp(reusedLogs)), digits(Math.exp(freshLogs)), digits(unit));
    if (Double.isNaN(sink)) {
      throw new AssertionError("a sampler gave NaN");
    }
  }

  private Times measure(EverydayLaw law) {
    double[] values = new double[DRAWS];
    Arrays.setAll(values, i -> law.vary(random));
    double[] means = random.doubles(DRAWS, 1, 20).toArray();
    units.add(time(i -> PoissonSampler.of(xoshiro, means[i]).sample(), MOST_NANOS));

    Template template = Template.parse(law.template());
    Distribution reused = template.bind(Real.of(values[0]));
    DoubleFunction<DoubleSupplier> peer = Peers.of(law);
    DoubleSupplier reusedPeer = peer == null ? null : peer.apply(values[0]);
    return new Times(
        time(i -> draw(i, reused), MOST_NANOS),
        time(i -> draw(i, template.bind(Real.of(values[i]))), MOST_NANOS),
        slowest(template.bind(Real.of(values[1]))),
        reusedPeer == null ? Double.NaN : time(i -> reusedPeer.getAsDouble(), MOST_PEER_NANOS),
        peer == null
            ? Double.NaN
            : time(i -> peer.apply(values[i]).getAsDouble(), MOST_PEER_NANOS));
  }

  private double draw(int number, Distribution law) {
    if (number % DRAWS_PER_STREAM == 0) {
      sampler = Sampler.seeded(Seed.of(1), "everyday", Key.of(streams++));
    }
    return law.hasStep() ? (double) sampler.draw(law) : sampler.drawDouble(law);
  }

  private double time(IntToDoubleFunction draw, long mostNanos) {
    long start = System.nanoTime();
    int done = 0;
    double sum = 0;
    // The clock is read only at each doubling, since that takes as long as a draw.
    while (done < DRAWS && (Integer.bitCount(done) > 1 || System.nanoTime() - start < mostNanos)) {
      sum += draw.applyAsDouble(done++);
    }
    sink += sum;
    return (double) (System.nanoTime() - start) / done;
  }

  private double slowest(Distribution law) {
    long[] nanos = new long[DRAWS];
    for (int i = 0; i < DRAWS; i++) {
      long start = System.nanoTime();
      sink += draw(i, law);
      nanos[i] = System.nanoTime() - start;
    }
    return (double) Arrays.stream(nanos).sorted().skip(DRAWS - SLOWEST).sum();
  }

  private static Times median(List<Times> rounds) {
    return new Times(
        median(rounds.stream().mapToDouble(Times::reused).toArray()),
        median(rounds.stream().mapToDouble(Times::fresh).toArray()),
        median(rounds.stream().mapToDouble(Times::slowest).toArray()),
        median(rounds.stream().mapToDouble(Times::peerReused).toArray()),
        median(rounds.stream().mapToDouble(Times::peerFresh).toArray()));
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  private static String digits(double value) {
    return Double.isNaN(value) ? "" : new BigDecimal(value, new MathContext(2)).toPlainString();
  }
}
