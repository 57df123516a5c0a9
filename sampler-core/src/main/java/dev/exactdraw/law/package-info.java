/** What the built-in laws share: their base classes, and the checks of their parameters. */
@Internal
@NullMarked
package dev.exactdraw.law;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
