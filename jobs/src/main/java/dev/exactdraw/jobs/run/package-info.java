/** Runs a Flink job for a command: its input, its output, its checkpoints and its summary. */
@NullMarked
package dev.exactdraw.jobs.run;

import org.jspecify.annotations.NullMarked;
