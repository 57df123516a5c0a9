/** One step of a stream, literal and on words, and the position that it moves. */
@Internal
@NullMarked
package dev.exactdraw.step;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
