/** Summaries for the terminal, and HTML reports that open offline. */
@NullMarked
package dev.exactdraw.jobs.report;

import org.jspecify.annotations.NullMarked;
