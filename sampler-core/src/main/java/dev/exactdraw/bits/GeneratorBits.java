package dev.exactdraw.bits;

import java.util.Objects;
import java.util.random.RandomGenerator;

/** Bits from a generator's longs. */
final class GeneratorBits extends BitSource {
  private final RandomGenerator generator;

  GeneratorBits(RandomGenerator generator) {
    this.generator = Objects.requireNonNull(generator, "generator");
  }

  @Override
  int batch(int needed) {
    return (needed + Long.BYTES - 1) & -Long.BYTES;
  }

  @Override
  int read(byte[] into, int offset, int count) {
    for (int i = 0; i < count; i += Long.BYTES) {
      LONGS.set(into, offset + i, generator.nextLong());
    }
    return count;
  }
}
