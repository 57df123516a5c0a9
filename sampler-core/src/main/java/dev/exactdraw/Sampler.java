package dev.exactdraw;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.bits.SeededBits;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.law.Parameter;
import dev.exactdraw.step.StateFormat;
import dev.exactdraw.step.Stepper;
import dev.exactdraw.step.StreamPosition;
import dev.exactdraw.step.Tier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One stream of exact draws, for one thread at a time.
 *
 * <pre>{@code
 * Sampler sampler = Sampler.seeded(42, "claims", "policy-9");
 * long claims = sampler.draw(Distributions.poisson(3.7));
 * }</pre>
 *
 * <p>The values are a function of the seed, the stream name, the key, ε, and the distributions
 * asked for so far. Two samplers that agree in these draw the same numbers.
 */
public final class Sampler implements VariateSource {
  private final Stepper stepper;
  private final StreamPosition position;

  private Sampler(BitSource bits, long stepLimit, StreamPosition position) {
    this.stepper = new Stepper(bits, stepLimit);
    this.position = position;
  }

  public static Sampler seeded(long seed, String stream, String key) {
    return seeded(Seed.of(seed), stream, Key.of(key));
  }

  public static Sampler seeded(Seed seed, String stream, Key key) {
    return builder().seed(seed).stream(stream).key(key).build();
  }

  /** Draws from other fair bits, such as a file or a {@code SecureRandom}. */
  public static Sampler from(BitSource bits) {
    return builder().bits(bits).build();
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public long draw(Distribution distribution) {
    return stepper.draw(Stepper.withStep(distribution), position);
  }

  @Internal
  @Override
  public long drawOrdinal(Distribution distribution) {
    return stepper.draw(distribution, position);
  }

  @Override
  public BigInteger drawBig(Distribution distribution) {
    return stepper.drawBig(Stepper.withStep(distribution), position);
  }

  /** A snapshot for {@link Builder#restore}. */
  public SamplerState state() {
    return new SamplerState(StateFormat.write(position, stepper.stepLimit()));
  }

  /** How many of this object's draws were handed on to the slow, literal path. */
  public long handOvers() {
    return settledBy(Tier.LITERAL);
  }

  /** The same draw as {@link #drawOnGrid}, by the literal path alone, to check the others. */
  @Internal
  public BigInteger drawLiterally(Oracle oracle) {
    return stepper.drawLiterally(oracle, position);
  }

  @Internal
  public long settledBy(Tier tier) {
    return stepper.settledBy(tier);
  }

  /** Needs a seed or a source of bits. The stream name and the key are "default" unless given. */
  public static final class Builder {
    private static final Key DEFAULT_KEY = Key.of("default");
    private static final long DEFAULT_STEP_LIMIT = Stepper.stepLimit(BigDecimal.ZERO);

    private @Nullable Seed seed;
    private @Nullable BitSource bits;
    private @Nullable SamplerState state;
    private String stream = "default";
    private Key key = DEFAULT_KEY;
    private long stepLimit = DEFAULT_STEP_LIMIT;

    private Builder() {}

    public Builder seed(Seed seed) {
      this.seed = Objects.requireNonNull(seed, "seed");
      return this;
    }

    public Builder stream(String stream) {
      this.stream = Objects.requireNonNull(stream, "stream");
      return this;
    }

    public Builder key(Key key) {
      this.key = Key.from(key);
      return this;
    }

    /** The bits that may be wasted per draw to keep (Z, M) small: from 0, the default, to 1. */
    public Builder epsilon(double epsilon) {
      return epsilon(
          Parameter.of("sampler", "epsilon", epsilon).probability().toDecimal().orElseThrow());
    }

    /** The bits that may be wasted per draw to keep (Z, M) small: from 0, the default, to 1. */
    public Builder epsilon(BigDecimal epsilon) {
      this.stepLimit = Stepper.stepLimit(epsilon);
      return this;
    }

    /** Takes bits from here in place of a seed, a stream name and a key. */
    public Builder bits(BitSource bits) {
      this.bits = Objects.requireNonNull(bits, "bits");
      return this;
    }

    /**
     * Goes on from a snapshot, which must be of the same seed, stream name, key and ε. A source of
     * bits must be at its start again: the bits already used are passed over.
     */
    public Builder restore(SamplerState state) {
      this.state = Objects.requireNonNull(state, "state");
      return this;
    }

    public Sampler build() {
      if (seed != null && bits == null) {
        SeededBits seeded = new SeededBits(seed, stream);
        StreamPosition position = resume(StreamPosition.start(seeded, key));
        position.seek(seeded);
        return new Sampler(seeded, stepLimit, position);
      }
      if (seed != null || bits == null) {
        throw new IllegalArgumentException(
            "a sampler needs a seed or a source of bits, and not both");
      }
      StreamPosition position = resume(StreamPosition.unseeded());
      for (long left = position.bitsUsed(); left > 0; left -= Short.MAX_VALUE) {
        int part = (int) Math.min(left, Short.MAX_VALUE);
        bits.require(part);
        bits.skip(part);
      }
      return new Sampler(bits, stepLimit, position);
    }

    private StreamPosition resume(StreamPosition start) {
      return state == null ? start : StateFormat.resume(state.toBytes(), start, stepLimit);
    }
  }
}
