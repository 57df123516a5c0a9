package dev.exactdraw.jobs.claims;

import dev.exactdraw.VariateSource;
import dev.exactdraw.distribution.Distribution;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The collective risk model of one policy. The deductible and the limit apply to each claim. */
record Policy(
    Distribution frequency,
    Distribution severity,
    BigDecimal deductible,
    @Nullable BigDecimal limit) {

  /** Draws a year's number of claims and then each one's size, and sums the payments exactly. */
  BigDecimal yearlyLoss(VariateSource draws) {
    BigDecimal loss = BigDecimal.ZERO.setScale(decimals());
    for (long claims = draws.draw(frequency); claims > 0; claims--) {
      loss = loss.add(payment(draws.drawValue(severity)));
    }
    return loss;
  }

  /** The chance that a year has any claim, to within 2^-53. */
  double chanceOfAClaim() {
    return 1 - Math.scalb(frequency.phi(BigInteger.ZERO, 53).doubleValue(), -53);
  }

  private BigDecimal payment(BigDecimal size) {
    BigDecimal excess = size.subtract(deductible).max(BigDecimal.ZERO);
    return limit == null ? excess : excess.min(limit);
  }

  /** Enough for any payment on a step, so that every year prints with the same digits. */
  private int decimals() {
    int terms = Math.max(deductible.scale(), limit == null ? 0 : limit.scale());
    return Math.max(0, Math.max(terms, severity.hasStep() ? severity.step().scale() : 0));
  }
}
