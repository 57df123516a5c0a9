package dev.exactdraw.jobs.claims;

import dev.exactdraw.internal.Internal;
import java.math.BigDecimal;

/** What some number of policies lost together in one year. */
@Internal
public record YearLoss(long year, long policies, BigDecimal loss) {
  YearLoss plus(YearLoss other) {
    return new YearLoss(year, policies + other.policies, loss.add(other.loss));
  }
}
