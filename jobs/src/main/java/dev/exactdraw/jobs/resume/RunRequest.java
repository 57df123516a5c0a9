package dev.exactdraw.jobs.resume;

import dev.exactdraw.jobs.cli.SeedOptions;
import dev.exactdraw.jobs.table.Table;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a process asks for, as far as resuming depends on it.
 *
 * @param checkpointDir null for a run that cannot be resumed
 * @param stateBackend Flink's name for it
 * @param output the name of the output, the same from any working folder
 * @param model the lines of the model that is run; none if there is none
 * @param secret whether the seed and the input are secrets
 * @param onCluster whether the job's tasks run in other processes
 */
public record RunRequest(
    CommandSpec command,
    SeedOptions seeds,
    @Nullable Path checkpointDir,
    String stateBackend,
    @Nullable Table input,
    @Nullable String output,
    List<String> model,
    boolean secret,
    boolean onCluster) {}
