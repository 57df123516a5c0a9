/** The cost of exact draws in a Flink job. */
@NullMarked
package dev.exactdraw.benchmarks.flink;

import org.jspecify.annotations.NullMarked;
