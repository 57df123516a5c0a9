/** A Flink source of draws: {@link dev.exactdraw.flink.source.DrawSource}. */
@NullMarked
package dev.exactdraw.flink.source;

import org.jspecify.annotations.NullMarked;
