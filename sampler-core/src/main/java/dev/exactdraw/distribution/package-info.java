/**
 * What a sampler needs of a distribution: its canonical oracle, its table, and ways to guess a
 * value. {@link dev.exactdraw.distribution.Distribution} is the extension point for users.
 */
@NullMarked
package dev.exactdraw.distribution;

import org.jspecify.annotations.NullMarked;
