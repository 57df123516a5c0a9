/** The {@code simulate} command: its options, its job's graph and its rows of output. */
@Internal
@NullMarked
package dev.exactdraw.jobs.simulate;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
