/** Tells a header from titles and from data. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.header;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
