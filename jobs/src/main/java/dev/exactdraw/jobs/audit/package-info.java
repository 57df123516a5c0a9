/** The {@code audit} command: tests any sampler's values against a certified CDF. */
@NullMarked
package dev.exactdraw.jobs.audit;

import org.jspecify.annotations.NullMarked;
