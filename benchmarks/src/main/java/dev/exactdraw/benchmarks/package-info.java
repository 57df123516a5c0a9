/** Benchmarks beside their peers, and soaks. {@code benchmarks/run} runs them. */
@NullMarked
package dev.exactdraw.benchmarks;

import org.jspecify.annotations.NullMarked;
