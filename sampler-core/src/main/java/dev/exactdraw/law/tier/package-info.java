/** What the families build their double-double tiers from: sums, and guesses at a quantile. */
@Internal
@NullMarked
package dev.exactdraw.law.tier;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
