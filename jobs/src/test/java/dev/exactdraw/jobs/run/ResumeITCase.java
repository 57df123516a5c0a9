package dev.exactdraw.jobs.run;

import static dev.exactdraw.jobs.JavaProcess.QUICK_CHECKPOINTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.Expected;
import dev.exactdraw.jobs.JavaProcess;
import dev.exactdraw.jobs.PartFiles;
import dev.exactdraw.jobs.cli.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --checkpoint-dir}, with real kills. */
class ResumeITCase {
  private static final List<Object> GENERATE =
      List.of("generate", "poisson(3.7)", "--keys", 50, "--draws", 400, "--seed", 5);
  private static final Expected GENERATED = Expected.generated(Seed.of(5), "poisson(3.7)", 50, 400);
  private static final List<Object> SLOWLY = List.of("--rate", 200);

  @TempDir Path folder;
  private Path checkpoints;
  private Path output;

  @BeforeEach
  void name() {
    checkpoints = folder.resolve("my run%20#1");
    output = folder.resolve("out");
  }

  @Test
  void aFolderEndsWithEachRowOnceAfterTwoKillsAndRescales() throws Exception {
    List<Object> command = resumable(Expected.longSampleCommand(folder.resolve("in.csv")), output);

    CommandResult first = killAfterACommit(output, command, "--parallelism", 1);
    killAfterACommit(output, command, "--parallelism", 3);
    int committed = PartFiles.rows(output).size();
    CommandResult last = CommandResult.of(command, "--parallelism", 2).succeeded();

    long picked = Long.parseLong(first.err().replaceAll("(?s).*--seed (\\d+).*", "$1"));
    Expected expected = Expected.longSample(Seed.of(picked));
    assertThat(committed).isLessThan(expected.rows().size());
    assertThat(last.err()).contains("--seed " + picked, "Resuming from " + checkpoints);
    expected.assertIsIn(output);
    assertThat(PartFiles.names(checkpoints)).containsExactly("lock", "manifest.properties");
  }

  @Test
  void oneTableAppearsOnlyWhenCompleteOnRocksDb() throws Exception {
    Path table = Files.writeString(folder.resolve("out.csv"), "as it was");
    List<Object> command =
        List.of(
            resumable(Expected.longSampleCommand(folder.resolve("in.csv")), table),
            List.of("--seed", 3, "--state-backend", "rocksdb"));

    killAfterACommit(checkpoints.resolve("unsorted-rows"), command, "--parallelism", 3);
    assertThat(table).hasContent("as it was");
    CommandResult last = JavaProcess.exactdraw(folder, command, "--parallelism", 2).result();

    assertThat(last.succeeded().err()).contains("since the last restore");
    Expected.longSample(Seed.of(3)).assertIsTable(Files.readString(table));
    assertThat(PartFiles.names(folder.resolve("tmp"))).isEmpty();
  }

  @Test
  void aKillBetweenTheLastCommitAndTheMarkRepeatsNothing() throws Exception {
    List<Object> command = resumable(GENERATE, output);
    killAfterACommit(output, command, SLOWLY);
    Path killed = copy(checkpoints, folder.resolve("killed"));
    CommandResult.of(command, "--parallelism", 3).succeeded();
    // Flink has deleted the second attempt's checkpoints; the first attempt's is still there.
    Trees.delete(checkpoints);
    copy(killed, checkpoints);

    assertThat(CommandResult.of(command).succeeded().err()).contains("drawn already");

    GENERATED.assertIsIn(output);
    assertThat(CommandResult.of(command).succeeded().err()).contains("has finished");
  }

  @Test
  void whatWouldSpoilAnUnfinishedRunIsRefusedOrLoud() throws Exception {
    List<Object> command = resumable(GENERATE, output);
    try (JavaProcess running = JavaProcess.exactdraw(folder, command, SLOWLY, QUICK_CHECKPOINTS)) {
      running.await("a part", () -> !PartFiles.parts(output).isEmpty());
      assertRefused("still going", command);
    }
    assertRefused("not of this run", GENERATE, "--output", output);
    assertRefused("--state-backend was 'hashmap'", command, "--state-backend", "rocksdb");
    assertRefused("this command needs", command, "-Dexecution.checkpointing.dir=file:///x");

    Path aside = Files.move(checkpoints.resolve("checkpoints"), folder.resolve("aside"));
    assertRefused("no checkpoint to go on from", command);
    Trees.delete(checkpoints.resolve("checkpoints"));
    Files.move(aside, checkpoints.resolve("checkpoints"));

    Files.delete(PartFiles.parts(output).get(0));
    CommandResult result = CommandResult.of(command);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("rows instead of 20000");
  }

  @Test
  void aFinishedRunRefusesAnyOther() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,distribution\na,poisson(1)\n");
    Path seed = Files.writeString(folder.resolve("seed"), "a secret of enough bytes");
    List<Object> sample = List.of("sample", "--input", input, "--checkpoint-dir", checkpoints);
    List<Object> command = List.of(sample, "--seed-file", seed);
    assertThat(CommandResult.of(command).succeeded().out()).hasLineCount(2);

    assertThat(checkpoints.resolve("manifest.properties")).content().doesNotContain("a secret");
    assertRefused("command was 'sample'", GENERATE, "--checkpoint-dir", checkpoints);
    assertRefused("--stream was left out and is now 'x'", command, "--stream", "x");
    assertRefused("--output was '-'", command, "--output", output);
    assertRefused("--seed-file was given and is now left out", sample);
    Files.writeString(seed, "another secret of enough bytes");
    assertRefused("--seed-file has changed", command);
    Files.writeString(input, "key,distribution\na,poisson(2)\n");
    assertRefused("the input has changed", command);
  }

  @Test
  void anInputThatChangesDuringTheRunEndsItForGood() throws Exception {
    Path input = folder.resolve("in.csv");
    List<Object> command =
        List.of(resumable(Expected.longSampleCommand(input), output), "--seed", 1);
    try (JavaProcess run = JavaProcess.exactdraw(folder, command)) {
      // The manifest is written after the rows are checked, and before the job reads them.
      run.await("the manifest", () -> Files.exists(checkpoints.resolve("manifest.properties")));
      Files.writeString(input, "key,rate\nk0,99\n");

      assertThat(run.result().err()).contains("changed while it was being read");
      assertThat(run.result().status()).isEqualTo(2);
    }

    Expected.longSampleCommand(input);
    assertRefused("the input has changed", command);
  }

  @Test
  void aFolderOfTheUsersIsNotTakenOver() throws IOException {
    Files.createDirectories(checkpoints.resolve("checkpoints"));

    assertRefused("no manifest", GENERATE, "--checkpoint-dir", checkpoints);
    assertRefused(
        "lies in --output", GENERATE, "--checkpoint-dir", checkpoints, "--output", folder);
  }

  private List<Object> resumable(List<Object> command, Path to) {
    return List.of(command, "--checkpoint-dir", checkpoints, "--output", to);
  }

  private CommandResult killAfterACommit(Path parts, Object... args) throws Exception {
    // A restore itself commits up to a part for each task, so wait for more than that.
    int before = PartFiles.parts(parts).size();
    int awaited = before == 0 ? 1 : before + 2;
    try (JavaProcess run = JavaProcess.exactdraw(folder, List.of(args), QUICK_CHECKPOINTS)) {
      run.await("a commit", () -> PartFiles.parts(parts).size() >= awaited);
      run.kill();
      return run.result();
    }
  }

  private static void assertRefused(String message, Object... args) {
    CommandResult result = CommandResult.of(args);
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(2);
  }

  private static Path copy(Path from, Path to) throws IOException {
    Files.copy(from, to);
    for (Path entry : Trees.list(from)) {
      copy(entry, to.resolve(entry.getFileName()));
    }
    return to;
  }
}
