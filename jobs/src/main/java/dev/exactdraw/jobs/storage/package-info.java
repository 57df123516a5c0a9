/** Finds a table's files on any of Flink's file systems. */
@Internal
@NullMarked
package dev.exactdraw.jobs.storage;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
