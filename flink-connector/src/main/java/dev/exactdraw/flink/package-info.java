/** Exact draws on keyed Flink streams. Start with {@link dev.exactdraw.flink.Sampling}. */
@NullMarked
package dev.exactdraw.flink;

import org.jspecify.annotations.NullMarked;
