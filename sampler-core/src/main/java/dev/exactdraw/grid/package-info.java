/** The values that a law can give: the multiples of a step, or the doubles. */
@Internal
@NullMarked
package dev.exactdraw.grid;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
