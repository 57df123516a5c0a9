/** A model's text, and the statements that it holds. */
@Internal
@NullMarked
package dev.exactdraw.model.syntax;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
