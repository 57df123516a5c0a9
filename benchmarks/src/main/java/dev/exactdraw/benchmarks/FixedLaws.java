package dev.exactdraw.benchmarks;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.BitSource;
import dev.exactdraw.distribution.Distribution;
import java.security.SecureRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.JDKRandomWrapper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** Draws from a law that stays the same, and from its peers. */
public class FixedLaws {
  private static final Distribution OF_NEW_KEYS = Distributions.poisson(4.1);
  private static final Distribution SHARED = Distributions.poisson(3.7);

  /** Our side of a row. */
  @State(Scope.Thread)
  public static class Exact {
    @Param({
      "poisson(3.7)",
      "poisson(1000)",
      "binomial(100,0.3)",
      "lognormal(7,1.2,step=0.01)",
      "poisson(1e15)",
      "binomial(1e18,0.5)"
    })
    public String law;

    private Distribution distribution;

    @Setup
    public void parse() {
      distribution = Distributions.parse(law);
    }
  }

  /** Commons RNG's side of a row, and both sides on {@code SecureRandom}. */
  @State(Scope.Thread)
  public static class Poissons {
    @Param({"3.7", "1000"})
    public double mean;

    private DiscreteSampler peer;
    private DiscreteSampler table;
    private DiscreteSampler securePeer;
    private Sampler secure;
    private Distribution distribution;

    @Setup
    public void create(Streams streams) {
      UniformRandomProvider secureBits = new JDKRandomWrapper(new SecureRandom());
      peer = PoissonSampler.of(streams.xoshiro, mean);
      table = MarsagliaTsangWangDiscreteSampler.Poisson.of(streams.xoshiro, mean);
      securePeer = PoissonSampler.of(secureBits, mean);
      secure = Sampler.from(BitSource.of(new SecureRandom()));
      distribution = Distributions.poisson(mean);
    }
  }

  /** The side of commons-math3, and both sides on {@code SecureRandom}. */
  @State(Scope.Thread)
  public static class Binomials {
    private BinomialDistribution peer;
    private BinomialDistribution securePeer;
    private final Sampler secure = Sampler.from(BitSource.of(new SecureRandom()));
    private final Distribution distribution = Distributions.binomial(100, 0.3);

    @Setup
    public void create(Streams streams) {
      peer = new BinomialDistribution(streams.well, 100, 0.3);
      securePeer =
          new BinomialDistribution(
              RandomGeneratorFactory.createRandomGenerator(new SecureRandom()), 100, 0.3);
    }
  }

  @Benchmark
  public long exact(Streams streams, Exact exact) {
    return streams.sampler.draw(exact.distribution);
  }

  @Benchmark
  public long newKeys(Streams streams) {
    return streams.lasting(10_000).draw(OF_NEW_KEYS);
  }

  @Benchmark
  public int newKeysPeer(Streams streams) {
    return streams.poisson.sample();
  }

  @Benchmark
  @Threads(2)
  public long twoThreads(Streams streams) {
    return streams.sampler.draw(SHARED);
  }

  @Benchmark
  public long oneThread(Streams streams) {
    return streams.sampler.draw(SHARED);
  }

  @Benchmark
  public int poissonPeer(Poissons poissons) {
    return poissons.peer.sample();
  }

  @Benchmark
  public int poissonTable(Poissons poissons) {
    return poissons.table.sample();
  }

  @Benchmark
  public long securePoisson(Poissons poissons) {
    return poissons.secure.draw(poissons.distribution);
  }

  @Benchmark
  public int securePoissonPeer(Poissons poissons) {
    return poissons.securePeer.sample();
  }

  @Benchmark
  public int binomialPeer(Binomials binomials) {
    return binomials.peer.sample();
  }

  @Benchmark
  public long secureBinomial(Binomials binomials) {
    return binomials.secure.draw(binomials.distribution);
  }

  @Benchmark
  public int secureBinomialPeer(Binomials binomials) {
    return binomials.securePeer.sample();
  }
}
