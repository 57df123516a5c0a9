/** Streams for an engine, which keeps each key's position itself. */
@Internal
@NullMarked
package dev.exactdraw.keyed;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
