package dev.exactdraw.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every JMH benchmark in one run, and sets each result beside its peer. */
final class DrawTimes {
  private static final String RNG = "Commons RNG";
  private static final String MATH = "commons-math3";
  private static final String SMALL = "exact poisson(3.7)";

  private final Map<String, RunResult> results = new HashMap<>();

  private DrawTimes() {}

  static void print() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("dev.exactdraw.benchmarks")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS);
    options.forks(1).warmupIterations(3).warmupTime(TimeValue.seconds(1));
    options.measurementIterations(5).measurementTime(TimeValue.milliseconds(600));
    options
        .jvmArgs("-Xms256m", "-Xmx256m")
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    DrawTimes times = new DrawTimes();
    for (RunResult result : new Runner(options.build()).run()) {
      StringJoiner name = new StringJoiner(" ").add(result.getPrimaryResult().getLabel());
      result.getParams().getParamsKeys().forEach(key -> name.add(result.getParams().getParam(key)));
      String benchmark = result.getParams().getBenchmark();
      times.results.put((benchmark.contains("Changing") ? "new " : "") + name, result);
    }
    times.printTimes();
    times.printBitCostsAndFloor();
    times.printThreadsAndMemory();
  }

  private void printTimes() {
    String noTable = "poisson(1e6), no table";
    Comparison.print(
        List.of(
            row("fixed poisson(3.7)", SMALL, RNG, "poissonPeer 3.7", 1),
            row(
                "fixed poisson(4.1), a new key every 10,000 draws",
                "newKeys",
                RNG,
                "newKeysPeer",
                1),
            row("fixed poisson(1000)", "exact poisson(1000)", RNG, "poissonPeer 1000", 1.25),
            row("fixed binomial(100, 0.3)", "exact binomial(100,0.3)", MATH, "binomialPeer", 0.02),
            row("new Poisson mean, 1 to 20", "new smallPoisson", RNG, "new smallPoissonPeer", 2.5),
            row(
                "the same on an old stream",
                "new smallPoissonOnAnOldStream",
                RNG,
                "new smallPoissonPeer",
                Double.NaN),
            row(
                "new Poisson mean, 1,000 to 20,000",
                "new largePoisson",
                RNG,
                "new largePoissonPeer",
                3),
            row(
                "the same on an old stream",
                "new largePoissonOnAnOldStream",
                RNG,
                "new largePoissonPeer",
                Double.NaN),
            row(
                "new binomial, n near 1,000, p near 0.02",
                "new binomial",
                MATH,
                "new binomialPeer",
                0.1),
            row(
                "new binomial(S, 1 - exp(-r))",
                "new realBinomial",
                "the row above",
                "new binomial",
                3),
            row(
                "lognormal(7, 1.2, step=0.01)",
                "exact lognormal(7,1.2,step=0.01)",
                "the first row",
                SMALL,
                60),
            row("poisson(1e15)", "exact poisson(1e15)", noTable, "new millionWithNoTable", 100),
            row(
                "binomial(1e18, 0.5)",
                "exact binomial(1e18,0.5)",
                noTable,
                "new millionWithNoTable",
                100)));
  }

  private void printBitCostsAndFloor() {
    Comparison.print(
        List.of(
            row(
                "poisson(3.7) on SecureRandom",
                "securePoisson 3.7",
                RNG,
                "securePoissonPeer 3.7",
                Double.NaN),
            row(
                "poisson(1000) on SecureRandom",
                "securePoisson 1000",
                RNG,
                "securePoissonPeer 1000",
                Double.NaN),
            row(
                "binomial(100, 0.3) on SecureRandom",
                "secureBinomial",
                MATH,
                "secureBinomialPeer",
                Double.NaN),
            row(
                "fixed poisson(3.7)",
                SMALL,
                "Commons RNG's 30-bit table",
                "poissonTable 3.7",
                Double.NaN),
            row(
                "fixed poisson(1000)",
                "exact poisson(1000)",
                "Commons RNG's 30-bit table",
                "poissonTable 1000",
                Double.NaN)));
  }

  private void printThreadsAndMemory() {
    System.out.println(
        "Two threads sharing a law draw "
            + Comparison.digits(2 * nanos("oneThread") / nanos("twoThreads"))
            + " times as much as one (at least 1.8).");
    double bytes =
        Objects.requireNonNull(result(SMALL).getSecondaryResults().get("gc.alloc.rate.norm"))
            .getScore();
    System.out.printf(Locale.ROOT, "A draw from a warm table allocates %.3f bytes.%n%n", bytes);
  }

  private Comparison row(String work, String ours, String peer, String theirs, double target) {
    return new Comparison(work, nanos(ours), peer, nanos(theirs), target);
  }

  private double nanos(String name) {
    return result(name).getPrimaryResult().getStatistics().getPercentile(50);
  }

  private RunResult result(String name) {
    return Objects.requireNonNull(results.get(name), name);
  }
}
