/** Certified special functions. Each states its remainder bound where it uses it. */
@Internal
@NullMarked
package dev.exactdraw.real.special;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
