/** Runs a checked model: its expressions, its assignments and its state. */
@Internal
@NullMarked
package dev.exactdraw.model.run;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
