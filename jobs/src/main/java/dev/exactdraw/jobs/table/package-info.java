/** The one reader of input tables. It settles a file's format once, and then streams its rows. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
