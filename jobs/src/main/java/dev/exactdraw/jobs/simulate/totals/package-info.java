/** Sums the runs over the rows, inside the job. */
@Internal
@NullMarked
package dev.exactdraw.jobs.simulate.totals;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
