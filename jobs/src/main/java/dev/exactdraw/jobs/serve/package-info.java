/** The job that answers requests from a Kafka topic. */
@Internal
@NullMarked
package dev.exactdraw.jobs.serve;

import dev.exactdraw.internal.Internal;
import org.jspecify.annotations.NullMarked;
