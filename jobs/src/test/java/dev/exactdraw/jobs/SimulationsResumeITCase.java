package dev.exactdraw.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Killed midway and resumed at another parallelism, a job gives the same rows and summary. */
class SimulationsResumeITCase {
  @TempDir Path folder;

  /** The epidemics are so slow that every checkpoint falls in the middle of one. */
  @Test
  void epidemic() throws Exception {
    assertResumes(
        2, "epidemic --population-column n --beta 1e-4 --gamma 2e-5 --infected 100 --days 50000");
  }

  @Test
  void claims() throws Exception {
    assertResumes(200, "claims --frequency poisson(2) --severity uniform(1,{n}) --years 1000");
  }

  @Test
  void privateCounts() throws Exception {
    assertResumes(150_000, "private-counts --count-column n --privacy-epsilon 0.1");
  }

  /** Each task is in the middle of one long run, and the totals wait for the third. */
  @Test
  void simulate() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("m.model"),
            "x = 0\nreactions:\n-> x; {n} / 1000\nx -> ; x\nstep:\ny = poisson(x) / 3");
    assertResumes(3, "simulate " + model + " --steps 300000 --every 100 --totals");
  }

  private void assertResumes(int rows, String options) throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("in.csv"),
            IntStream.range(0, rows)
                .mapToObj(row -> "k" + row + ",2000\n")
                .collect(Collectors.joining("", "key,n\n", "")));
    Path seed = Files.writeString(folder.resolve("seed"), "sixteen or more secret bytes");
    Path checkpoints = folder.resolve("checkpoints");
    List<Object> job = List.of(List.of(options.split(" ")), "--input", input, "--seed-file", seed);
    List<Object> resumable = List.of(job, "--checkpoint-dir", checkpoints);

    try (JavaProcess first =
        JavaProcess.exactdraw(
            folder,
            resumable,
            "--parallelism=2",
            JavaProcess.QUICK_CHECKPOINTS,
            // Small buffers keep the source from running ahead of the checkpoints.
            "-Dtaskmanager.memory.segment-size=4kb")) {
      first.awaitLaterCheckpoint(checkpoints);
    }
    CommandResult resumed = CommandResult.of(resumable, "--parallelism=3").succeeded();
    CommandResult undisturbed = CommandResult.of(job, "--parallelism=1").succeeded();

    assertThat(resumed.err()).contains("Resuming from " + checkpoints);
    assertThat(resumed.out().lines().toList()).isEqualTo(undisturbed.out().lines().toList());
    assertThat(findings(resumed)).isNotEmpty().isEqualTo(findings(undisturbed));
  }

  private static List<String> findings(CommandResult result) {
    return result.err().lines().filter(line -> line.startsWith("  ")).toList();
  }
}
