/** Special functions on double-doubles. Each states its error bound where it uses it. */
@Internal
@NullMarked
package dev.exactdraw.real.doubledouble;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
