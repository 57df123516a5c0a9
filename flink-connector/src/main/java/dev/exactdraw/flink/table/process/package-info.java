/** The parts of the process table functions. They link only on Flink 2.1 and later. */
@Internal
@NullMarked
package dev.exactdraw.flink.table.process;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
