/** The {@code claims} job: the yearly loss of an insurance portfolio. */
@NullMarked
package dev.exactdraw.jobs.claims;

import org.jspecify.annotations.NullMarked;
