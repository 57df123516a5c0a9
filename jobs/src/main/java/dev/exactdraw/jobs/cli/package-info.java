/** What all commands share: options, output streams, files and error messages. */
@NullMarked
package dev.exactdraw.jobs.cli;

import org.jspecify.annotations.NullMarked;
