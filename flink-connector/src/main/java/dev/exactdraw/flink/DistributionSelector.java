package dev.exactdraw.flink;

import dev.exactdraw.distribution.Distribution;
import java.io.Serializable;

/** Gives the distribution to draw from for a record. */
@FunctionalInterface
public interface DistributionSelector<I> extends Serializable {
  Distribution distributionOf(I value) throws Exception;
}
