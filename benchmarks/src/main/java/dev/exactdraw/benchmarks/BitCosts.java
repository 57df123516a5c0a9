package dev.exactdraw.benchmarks;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.distribution.Distribution;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Fresh bits per draw, beside the entropy and the bits that the peers take. */
final class BitCosts {
  private static final int DRAWS = 1_000_000;

  private long peerBits;

  private BitCosts() {}

  static void print() {
    System.out.println("| Law | Entropy | Our bits | Peer's bits |");
    System.out.println("|---|--:|--:|--:|");
    BitCosts costs = new BitCosts();
    SplittableRandom random = new SplittableRandom(1);
    UniformRandomProvider counted =
        () -> {
          costs.peerBits += Long.SIZE;
          return random.nextLong();
        };
    Well19937c countedWell =
        new Well19937c(1) {
          @Override
          protected int next(int bits) {
            costs.peerBits += Integer.SIZE;
            return super.next(bits);
          }
        };
    costs.printRow(Distributions.poisson(3.7), PoissonSampler.of(counted, 3.7)::sample);
    costs.printRow(Distributions.poisson(1000), PoissonSampler.of(counted, 1000)::sample);
    costs.printRow(
        Distributions.binomial(100, 0.3), new BinomialDistribution(countedWell, 100, 0.3)::sample);
    System.out.println();
  }

  private void printRow(Distribution law, Runnable peer) {
    Sampler sampler = Sampler.seeded(1, "bits", "key");
    peerBits = 0;
    for (int i = 0; i < DRAWS; i++) {
      sampler.draw(law);
      peer.run();
    }
    double entropy =
        Arrays.stream(masses(law, 2000)).filter(p -> p > 0).map(p -> p * information(p)).sum();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %.3f | %.0f |%n",
        law,
        entropy,
        (double) sampler.state().bitsUsed() / DRAWS,
        (double) peerBits / DRAWS);
  }

  /** The masses of 0 … count − 1. */
  static double[] masses(Distribution law, int count) {
    return IntStream.range(0, count)
        .mapToObj(BigInteger::valueOf)
        .mapToDouble(x -> law.mass(x, x, 64).doubleValue())
        .toArray();
  }

  static double information(double mass) {
    return -Math.log(mass) / Math.log(2);
  }
}
