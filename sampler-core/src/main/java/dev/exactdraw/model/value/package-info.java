/** A model's numbers and texts, their arithmetic, and how they are stored. */
@Internal
@NullMarked
package dev.exactdraw.model.value;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
