/** The fast tiers of continuous laws: their CDFs at a grid's edges. */
@Internal
@NullMarked
package dev.exactdraw.law.rounding;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
