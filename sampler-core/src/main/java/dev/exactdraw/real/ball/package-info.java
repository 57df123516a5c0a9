/** Special functions on balls. Each states its remainder bound where it uses it. */
@Internal
@NullMarked
package dev.exactdraw.real.ball;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
