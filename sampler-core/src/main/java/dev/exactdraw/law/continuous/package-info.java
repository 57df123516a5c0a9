/** A continuous law before it is rounded, and its rounding to a grid. */
@Internal
@NullMarked
package dev.exactdraw.law.continuous;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
