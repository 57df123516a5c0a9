/** The {@code private-counts} job: a table of counts released with exact noise. */
@NullMarked
package dev.exactdraw.jobs.privatecounts;

import org.jspecify.annotations.NullMarked;
