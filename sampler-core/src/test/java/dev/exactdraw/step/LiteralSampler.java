package dev.exactdraw.step;

import dev.exactdraw.VariateSource;
import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.bits.SeededBits;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Map;

/** Section 3 of the stream format by the literal step alone, on balls alone. */
public final class LiteralSampler implements VariateSource {
  private final BitSource bits;
  private final BigDecimal epsilon;
  private final Map<Distribution, Oracle> oracles = new java.util.WeakHashMap<>();
  private long t;
  long z;
  long m = 1;
  long bitsUsed;

  public LiteralSampler(Seed seed, String stream, Key key, BigDecimal epsilon) {
    SeededBits seeded = new SeededBits(seed, stream);
    ByteBuffer counter = seeded.counter(key);
    seeded.seek(counter.getLong(), counter.getLong(), 0);
    this.bits = seeded;
    this.epsilon = epsilon;
  }

  @Override
  public BigInteger drawBig(Distribution distribution) {
    if (epsilon.multiply(BigDecimal.valueOf(10 * t)).compareTo(BigDecimal.ONE) < 0) {
      t++;
    }
    long delta = 5000 * t * BigInteger.valueOf(t + 1).bitLength();
    Oracle oracle = oracles.computeIfAbsent(distribution, law -> new Oracle(law, false));
    LiteralStep.Outcome outcome = new LiteralStep(oracle, bits, z, m, delta).run();
    bits.skip(outcome.bits());
    z = outcome.z();
    m = outcome.m();
    bitsUsed += outcome.bits();
    return outcome.x();
  }

  @Override
  public long draw(Distribution distribution) {
    return drawBig(distribution).longValueExact();
  }
}
