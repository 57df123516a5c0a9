package dev.exactdraw.jobs.audit;

import dev.exactdraw.SamplerState;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Sums the information of values, lg(1/P(X = x)), each to about a millionth of a bit. */
final class Information {
  private static final int MASS_BITS = 20;

  private final Distribution law;
  private final DoubleSummaryStatistics sum = new DoubleSummaryStatistics();

  /** What the last value needed, and a little more: most likely enough for the next. */
  private int likelyBits = 2 * MASS_BITS;

  Information(Distribution law) {
    this.law = law;
  }

  /** Adds occurrences of a value that the law can give. */
  void add(BigInteger x, long count) {
    int bits = likelyBits;
    BigInteger mass = mass(x, bits);
    while (mass.bitLength() <= MASS_BITS) {
      bits += mass.signum() == 0 ? bits : MASS_BITS + 2 - mass.bitLength();
      mass = mass(x, bits);
    }
    int spare = mass.bitLength() - MASS_BITS;
    likelyBits = bits - spare + 6;
    int dropped = Math.max(0, mass.bitLength() - Long.SIZE);
    double lgMass = dropped + Math.log(mass.shiftRight(dropped).doubleValue()) / Math.log(2);
    sum.accept(count * Math.max(0, bits - lgMass));
  }

  double bits() {
    return sum.getSum();
  }

  /** Shows what a stream read beside what its values hold, and the paper's bound on the gap. */
  void compare(SamplerState stream, BigDecimal epsilon, Facts facts) {
    double n = (double) stream.draws();
    double bound = epsilon.doubleValue() * n + 11 * Math.log(n + 2) / Math.log(2);
    facts
        .add("bits read", Figures.count(stream.bitsUsed()))
        .add("information", String.format(Locale.ROOT, "%,.1f bits in the values", bits()))
        .add("excess", String.format(Locale.ROOT, "%,.1f bits", stream.bitsUsed() - bits()))
        .add(
            "the paper's bound",
            String.format(
                Locale.ROOT, "%,.1f bits of excess on average (shown, not judged)", bound));
  }

  /** P(X = x) in units of 2^-bits, off by less than one. */
  private BigInteger mass(BigInteger x, int bits) {
    return law.phi(x, bits).subtract(law.phi(x.subtract(BigInteger.ONE), bits));
  }
}
