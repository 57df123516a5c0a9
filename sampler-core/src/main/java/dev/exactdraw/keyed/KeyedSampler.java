package dev.exactdraw.keyed;

import dev.exactdraw.SamplerState;
import dev.exactdraw.VariateSource;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.bits.SeededBits;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.RoughLaw;
import dev.exactdraw.internal.HotReference;
import dev.exactdraw.step.StateFormat;
import dev.exactdraw.step.Stepper;
import dev.exactdraw.step.StreamPosition;
import dev.exactdraw.step.Tier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;

/**
 * Draws for any number of keys under one seed, for an engine that keeps each key's {@link
 * StreamPosition}. It sets up one cipher, and is for one thread at a time.
 */
public final class KeyedSampler implements VariateSource {
  private final SeededBits bits;
  private final Stepper stepper;
  private final HotReference<StreamPosition> attached = new HotReference<>();

  public KeyedSampler(Seed seed, String stream, BigDecimal epsilon) {
    bits = new SeededBits(seed, stream);
    stepper = new Stepper(bits, Stepper.stepLimit(epsilon));
  }

  /** Returns {@code epsilon} if it is from 0 to 1. */
  public static BigDecimal checkedEpsilon(BigDecimal epsilon) {
    Stepper.stepLimit(epsilon);
    return epsilon;
  }

  /** The position of a key that has not drawn yet. */
  public StreamPosition start(Key key) {
    return StreamPosition.start(bits, key);
  }

  /** From now on, draws advance {@code position} in place. */
  public void attach(StreamPosition position) {
    attached.set(position);
    position.seek(bits);
  }

  public SamplerState save(StreamPosition position) {
    return SamplerState.fromBytes(StateFormat.write(position, stepper.stepLimit()));
  }

  /** Refuses state of another seed, stream name, key or ε. */
  public StreamPosition restore(Key key, SamplerState state) {
    return StateFormat.resume(state.toBytes(), start(key), stepper.stepLimit());
  }

  /** How many draws were handed on to the literal path. */
  public long handOvers() {
    return stepper.settledBy(Tier.LITERAL);
  }

  @Override
  public long draw(Distribution distribution) {
    return stepper.draw(Stepper.withStep(distribution), withBitsAtHand());
  }

  @Override
  public long drawOrdinal(Distribution distribution) {
    return stepper.draw(distribution, withBitsAtHand());
  }

  @Override
  public BigInteger drawBig(Distribution distribution) {
    return stepper.drawBig(Stepper.withStep(distribution), withBitsAtHand());
  }

  /** As {@link Stepper#tryDraw}. */
  public long tryDraw(RoughLaw law) {
    return stepper.tryDraw(law, Objects.requireNonNull(attached.get()));
  }

  private StreamPosition withBitsAtHand() {
    StreamPosition current = attached.get();
    if (current == null) {
      throw new IllegalStateException("no key's position is attached");
    }
    current.keepBlock(bits);
    return current;
  }
}
