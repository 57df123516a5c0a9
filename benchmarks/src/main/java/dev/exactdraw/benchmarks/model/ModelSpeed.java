package dev.exactdraw.benchmarks.model;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.ModelRun;
import dev.exactdraw.real.Real;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Times models and their peers in turn, in one JVM and with no engine. */
public final class ModelSpeed {
  private static final int WARM_UPS = 4;
  private static final int ROUNDS = 7;
  private static final int DAYS = 120;
  private static final int PLACES = 3000;
  private static final int OUTBREAKS = 50;
  private static final long PEOPLE = 10_000;
  private static final Seed SEED = Seed.of(1);

  private static final String CONTINUOUS =
      """
      I = 20
      S = 10000 - I
      R = 0
      reactions:
        S + I -> 2 I; 0.3 * S * I / 10000
        I -> R; 0.1 * I
      """;

  /** Does some work, and returns how many steps or events that was. */
  private record Work(String name, LongSupplier run) {}

  private final UniformRandomProvider xoshiro = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private long keys;
  private long sink;

  private ModelSpeed() {}

  public static void print() throws IOException {
    ModelSpeed speed = new ModelSpeed();
    Model daily = Model.read(Path.of("benchmarks/sir.model"));
    Model continuous = Model.parse(CONTINUOUS).withDt("10");
    Model two = ring(2);
    Model hundred = ring(100);
    List<Work> pairs =
        List.of(
            new Work("a step of the SIR model by days", () -> speed.days(daily)),
            new Work("the same draws written in Java", speed::daysInJava),
            new Work(
                "an event of an SIR model in continuous time", () -> speed.outbreaks(continuous)),
            new Work("Gillespie's direct method in doubles, on Commons RNG", speed::gillespie),
            new Work(
                "an event among 100 reactions that each touch two counts",
                () -> speed.hops(hundred)),
            new Work("one among 2", () -> speed.hops(two)));
    double[][] nanos = new double[pairs.size()][ROUNDS];
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      for (int i = 0; i < pairs.size(); i++) {
        long start = System.nanoTime();
        long done = pairs.get(i).run().getAsLong();
        nanos[i][Math.max(0, round)] = (double) (System.nanoTime() - start) / done;
      }
    }
    System.out.println("| Work | ns | Peer | Its ns | Ratio |\n|---|--:|---|--:|--:|");
    for (int i = 0; i < pairs.size(); i += 2) {
      double ours = median(nanos[i]);
      double peer = median(nanos[i + 1]);
      System.out.printf(
          "| %s | %.0f | %s | %.0f | %.2g |%n",
          pairs.get(i).name(), ours, pairs.get(i + 1).name(), peer, ours / peer);
    }
    if (speed.sink == 0) {
      throw new AssertionError("nobody fell ill");
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static long population(int place) {
    return 1000 + 37L * place * place / 100;
  }

  private ModelRun start(Model model, Map<String, ?> columns) {
    return model.start(SEED, "models", Key.of(keys++), 0, columns);
  }

  private long days(Model model) {
    for (int place = 0; place < PLACES; place++) {
      ModelRun run = start(model, Map.of("TOT_POP", population(place)));
      for (int day = 0; day < DAYS; day++) {
        run.step();
      }
      sink += run.number("recovered").longValue();
    }
    return (long) PLACES * DAYS;
  }

  private long daysInJava() {
    Real one = Real.of(1);
    Real beta = Real.of(0.3);
    Real recovery = one.subtract(Real.of(-0.1).exp());
    for (int place = 0; place < PLACES; place++) {
      Sampler sampler = Sampler.seeded(SEED, "models", Key.of(keys++));
      long people = population(place);
      long infected = 5;
      long susceptible = people - infected;
      for (int day = 0; day < DAYS; day++) {
        Real force = beta.multiply(Real.ratio(infected, people));
        long caught =
            sampler.draw(Distributions.binomial(susceptible, one.subtract(force.negate().exp())));
        susceptible -= caught;
        infected += caught - sampler.draw(Distributions.binomial(infected, recovery));
      }
      sink += people - susceptible - infected;
    }
    return (long) PLACES * DAYS;
  }

  private long outbreaks(Model model) {
    long events = 0;
    for (int i = 0; i < OUTBREAKS; i++) {
      ModelRun run = start(model, Map.of());
      for (int step = 0; step < 20; step++) {
        run.step();
      }
      events += PEOPLE - 20 - run.number("S").longValue() + run.number("R").longValue();
    }
    return events;
  }

  private long gillespie() {
    ContinuousSampler waiting = ZigguratSampler.Exponential.of(xoshiro);
    long events = 0;
    for (int i = 0; i < 10 * OUTBREAKS; i++) {
      long infected = 20;
      long susceptible = PEOPLE - infected;
      for (double time = 0; infected > 0; events++) {
        double infection = 0.3 * (double) susceptible * (double) infected / PEOPLE;
        double total = infection + 0.1 * (double) infected;
        time += waiting.sample() / total;
        if (time > 200) {
          break;
        }
        if (xoshiro.nextDouble() * total < infection) {
          susceptible--;
          infected++;
        } else {
          infected--;
        }
      }
      sink += susceptible;
    }
    return events;
  }

  /** 1,000 particles that each hop to the next place at rate 1, so a step has 1,000·dt events. */
  private static Model ring(int places) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < places; i++) {
      text.append("x%s = %s\n".formatted(i, 1000 / places));
    }
    text.append("reactions:\n");
    for (int i = 0; i < places; i++) {
      text.append("x%s -> x%s; x%s\n".formatted(i, (i + 1) % places, i));
    }
    return Model.parse(text.toString());
  }

  private long hops(Model ring) {
    for (int i = 0; i < OUTBREAKS; i++) {
      ModelRun run = start(ring, Map.of());
      for (int step = 0; step < 20; step++) {
        run.step();
      }
      sink += run.number("x0").longValue();
    }
    return OUTBREAKS * 20 * 1000;
  }
}
