/** The {@code generate} command: draws for a range of integer keys. */
@NullMarked
package dev.exactdraw.jobs.generate;

import org.jspecify.annotations.NullMarked;
