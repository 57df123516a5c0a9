package dev.exactdraw.jobs.resume;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run recorded of its output.
 *
 * @param time when the output was complete
 * @param outputHash null if no file holds the output, and in the manifests of release 0.1.0
 */
public record Ending(Instant time, @Nullable String outputHash) {}
