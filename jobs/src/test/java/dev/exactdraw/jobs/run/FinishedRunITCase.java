package dev.exactdraw.jobs.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Seed;
import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.Expected;
import dev.exactdraw.jobs.PartFiles;
import dev.exactdraw.jobs.cli.Trees;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A finished run that is repeated ends with status 0 only if all that it was asked for is there.
 */
class FinishedRunITCase {
  private static final List<Object> GENERATE =
      List.of("generate", "poisson(3.7)", "--keys", 50, "--draws", 4, "--parallelism", 2);

  @TempDir Path folder;

  private List<Object> resumable(Object... command) {
    return List.of(List.of(command), "--checkpoint-dir", folder.resolve("run"));
  }

  private static void assertFails(List<Object> command, String... message) {
    CommandResult result = CommandResult.of(command);
    assertThat(result.err()).contains("has finished, but").contains(message);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
  }

  /** Leaves in the manifest only what release 0.1.0 wrote. */
  private void forgetTheOutput() throws IOException {
    Path manifest = folder.resolve("run/manifest.properties");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("format=2", "format=1")
            .replaceAll("(?m)^(output-sha256|done-at)=.*\n", ""));
  }

  @Test
  void standardOutputIsDeliveredOnceHoweverOftenItFailsFirst() throws IOException {
    List<Object> command = resumable(GENERATE);
    Pipe pipe = Pipe.open();
    pipe.source().close();
    OutputStream unwritable = OutputStream.nullOutputStream();
    unwritable.close();

    CommandResult failed = CommandResult.writingTo(unwritable, command);
    assertThat(failed.err()).contains("cannot write to standard output");
    assertThat(failed.status()).isEqualTo(1);
    try (OutputStream closedByItsReader = Channels.newOutputStream(pipe.sink())) {
      CommandResult.writingTo(closedByItsReader, command).succeeded();
    }

    String seed = failed.err().replaceAll("(?s).*--seed (\\d+).*", "$1");
    Expected.generated(Seed.of(Long.parseLong(seed)), "poisson(3.7)", 50, 4)
        .assertIsTable(CommandResult.of(command).succeeded().out());
    assertFails(command, "went to standard output", "give --seed " + seed);
    forgetTheOutput();
    assertFails(command, "went to standard output");
  }

  @Test
  void oneTable() throws IOException {
    Path table = folder.resolve("out.csv");
    List<Object> command = resumable(GENERATE, "--seed", 1, "--output", table);
    CommandResult.of(command).succeeded();
    String rows = Files.readString(table);
    String oneCellChanged = rows.replace("\n7,0,", "\n8,0,");

    assertThat(CommandResult.of(command).succeeded().err())
        .contains("nothing to do")
        .hasLineCount(1);
    Files.delete(table);
    assertFails(command, table + " is gone");
    Files.writeString(table, "");
    assertFails(command, "is empty");
    Files.writeString(table, oneCellChanged);
    assertFails(command, "has changed");
    assertThat(table).hasContent(oneCellChanged);
    Files.writeString(table, rows);
    CommandResult.of(command).succeeded();

    forgetTheOutput();
    CommandResult.of(command).succeeded();
    Files.writeString(table, oneCellChanged);
    Files.setLastModifiedTime(table, FileTime.from(Instant.now().plusSeconds(5)));
    assertFails(command, "was modified");
    Files.writeString(table, rows.substring(0, rows.indexOf("\n49,0,") + 1));
    assertFails(command, "196 rows instead of 200");
    Files.writeString(table, "");
    assertFails(command, "is empty");
    Files.delete(table);
    assertFails(command, "is gone");
  }

  @Test
  void aFolderOfParts() throws IOException {
    Path parts = folder.resolve("parts");
    List<Object> command = resumable(GENERATE, "--seed", 1, "--output", parts);
    CommandResult.of(command).succeeded();
    Path part = PartFiles.parts(parts).get(0);
    String rows = Files.readString(part);

    Files.writeString(parts.resolve("README"), "the user's own");
    CommandResult.of(command).succeeded();
    Files.writeString(part, rows.replaceFirst(",0,", ",9,"));
    assertFails(command, "one has changed", "an empty --output");
    Files.delete(part);
    assertFails(command, "has lost a part");

    Files.writeString(part, rows);
    forgetTheOutput();
    CommandResult.of(command).succeeded();
    Files.delete(part);
    assertFails(command, "rows instead of 200");
    Trees.delete(parts);
    assertFails(command, "is gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out.tsv | epidemic --population-column n --beta 0.3 --gamma 0.1 --days 9 --replicates 3",
        "parts   | claims --frequency poisson(2) --severity uniform(1,{n}) --years 50"
      })
  void theReportAndTheRejectsAreWrittenAgain(String output, String job) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,n\n\"a\nb\",200\nc,x\nd,300\n");
    Path report = folder.resolve("report.html");
    Path rejects = folder.resolve("rejects.csv");
    List<Object> command =
        resumable(
            List.of(job.split(" ")),
            List.of("--input", input, "--output", folder.resolve(output)),
            List.of("--report", report, "--rejects", rejects));
    CommandResult.of(command).succeeded();
    String page = Files.readString(report);
    String badRows = Files.readString(rejects);

    Files.delete(report);
    Files.writeString(rejects, "");
    assertThat(CommandResult.of(command).succeeded().err()).contains("has finished");

    assertThat(report).hasContent(page);
    assertThat(rejects).hasContent(badRows).content().contains("c,x");
  }
}
