package dev.exactdraw.step;

import dev.exactdraw.bits.BitSource;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.HexFormat;

/** The inputs of one step, which can be run on either path. */
record Step(long z, long m, long delta, byte[] freshBits) {
  BitSource bits() {
    return BitSource.of(new ByteArrayInputStream(freshBits));
  }

  LiteralStep.Outcome literal(Distribution distribution) {
    return literal(new Oracle(distribution, false));
  }

  LiteralStep.Outcome literal(Oracle oracle) {
    return new LiteralStep(oracle, bits(), z, m, delta).run();
  }

  LiteralStep.Outcome fast(Distribution distribution) {
    return fast(distribution, new Stepper(bits(), Long.MAX_VALUE));
  }

  LiteralStep.Outcome fast(Distribution distribution, Stepper stepper) {
    StreamPosition at = new StreamPosition(0, 0);
    at.z = z;
    at.m = m;
    BigInteger x = stepper.step(distribution, at, delta);
    return new LiteralStep.Outcome(x, at.z, at.m, (int) at.bitsUsed);
  }

  @Override
  public String toString() {
    return "z=%s m=%s delta=%s bits=%s".formatted(z, m, delta, HexFormat.of().formatHex(freshBits));
  }
}
