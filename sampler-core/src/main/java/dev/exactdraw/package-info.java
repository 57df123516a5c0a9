/**
 * Exact random variates: a {@link dev.exactdraw.Sampler} draws from {@link
 * dev.exactdraw.Distributions}, and keeps its unused randomness for the next draw.
 */
@NullMarked
package dev.exactdraw;

import org.jspecify.annotations.NullMarked;
