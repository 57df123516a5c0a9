/** The cost of {@code exact_draw} in a Spark query, beside an inexact UDF. */
@NullMarked
package dev.exactdraw.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
