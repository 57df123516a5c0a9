/** Models, against the same work written in Java. */
@NullMarked
package dev.exactdraw.benchmarks.model;

import org.jspecify.annotations.NullMarked;
