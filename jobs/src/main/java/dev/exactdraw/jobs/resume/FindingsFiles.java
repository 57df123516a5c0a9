package dev.exactdraw.jobs.resume;

import java.nio.file.Path;

/**
 * Where a run's findings lie in its checkpoint folder.
 *
 * @param ofJob where a task can write them; it goes when the run is done
 * @param kept where they stay, for a repeat of the command
 */
public record FindingsFiles(Path ofJob, Path kept) {}
