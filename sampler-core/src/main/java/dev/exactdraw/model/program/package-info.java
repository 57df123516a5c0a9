/** Checks a model's statements, and makes of them a program that a machine runs. */
@Internal
@NullMarked
package dev.exactdraw.model.program;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
