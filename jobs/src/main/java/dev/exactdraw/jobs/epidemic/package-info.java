/** The {@code epidemic} job: a chain-binomial SIR model for each place and replicate. */
@NullMarked
package dev.exactdraw.jobs.epidemic;

import org.jspecify.annotations.NullMarked;
