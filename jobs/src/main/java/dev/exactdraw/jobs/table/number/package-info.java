/** The numbers in cells: decimal marks, separators of thousands, and percentages. */
@Internal
@NullMarked
package dev.exactdraw.jobs.table.number;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
