/** What all formats share: a row as it was parsed, the limits on it, and the faults of an input. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.raw;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
