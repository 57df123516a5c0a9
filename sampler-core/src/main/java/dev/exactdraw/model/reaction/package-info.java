/** Reactions in continuous time, with no rounded waiting time. */
@Internal
@NullMarked
package dev.exactdraw.model.reaction;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
