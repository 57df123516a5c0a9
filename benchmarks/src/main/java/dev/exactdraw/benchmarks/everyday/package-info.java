/** The time of a draw from each everyday law, reused and new, beside an inexact sampler's. */
@NullMarked
package dev.exactdraw.benchmarks.everyday;

import org.jspecify.annotations.NullMarked;
