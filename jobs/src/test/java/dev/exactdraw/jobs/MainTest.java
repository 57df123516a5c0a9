package dev.exactdraw.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @Test
  void everyCommandsHelpShowsAnExample() {
    String help = CommandResult.of("--help").succeeded().out();
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z-]+)  +[A-Z]")
            .matcher(help)
            .results()
            .map(m -> m.group(1))
            .toList();

    assertThat(commands).contains("sample", "generate");
    for (String command : commands) {
      CommandResult result = CommandResult.of(command, "--help").succeeded();
      assertThat(result.out()).contains("Example", "exactdraw " + command);
      assertThat(result.err()).isEmpty();
    }
  }

  @Test
  void noCommandIsBadUsage() {
    CommandResult result = CommandResult.of();

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("Usage: exactdraw");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          smaple                                                   | did you mean 'sample'
          generate poisson(1) --keys 1 --draws 1 --sead=4          | did you mean '--seed'
          generate poisson(1) --keys 1                             | --draws
          generate poisson(1) --keys 0 --draws 1                   | --keys is 0, but must be at least 1
          generate poisson(1) --keys 1.5 --draws 1                 | is not a whole number
          generate poisson(1) --keys 1e10 --draws 1e10             | must be from 1 to 922337203
          generate poisson(-1) --keys 1 --draws 1                  | mean
          generate poisson(1) --keys 1 --draws 1 --parallelism 0   | must be from 1 to 128
          generate poisson(1) --keys 1 --draws 1 --epsilon 2       | --epsilon
          generate poisson(1) --keys 1 --draws 1 --epsilon NaN     | a decimal from 0 to 1
          generate poisson(1) --keys 1 --draws 1 --state-backend x | heap or rocksdb
          generate poisson(1) --keys 1 --draws 1 --seed-file none  | --seed-file none
          generate poisson(1) --keys 1 --draws 1 --seed 1 --seed-file none | not both
          generate poisson(1) --keys 1 --draws 1 --output no/x.csv | there is no folder
          generate poisson(1) --keys 1 --draws 1 --output pom.xml  | ends in .csv, .tsv
          generate poisson(1) --keys 1 --draws 1 --output nofs://x/y       | no file system
          generate poisson(1) --keys 1 --draws 1 --checkpoint-dir nofs://x | no local or mounted folder
          generate poisson(1) --keys 1 --draws 1 --stream \uFFFD   | is not UTF-8
          generate poisson(1) --keys 1 --draws 1 --seed 1 -Dexecution.runtime-mode=BATCH | needs 'STREAMING'
          generate poisson(1) --keys 1 --draws 1 --seed 1 -Dexecution.checkpointing.interval=x | interval
          """)
  void aMistakeGetsOneLineAndStatusTwo(String command, String message) {
    CommandResult result = CommandResult.of(List.of(command.split(" ")));

    assertThat(result.err()).startsWith("exactdraw: ").contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertThat(Main.run(new String[] {"--help"}, out, err)).isZero();
    }
    assertThat(err.size()).isZero();
  }

  @Test
  void anyOtherFailureOfStandardOutputIsReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(Main.run(new String[] {"--help"}, full, err)).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("exactdraw: cannot write to standard output: No space left on device\n");
  }

  @Test
  void helpTakesACommand() {
    assertThat(CommandResult.of("help", "sample")).isEqualTo(CommandResult.of("sample", "--help"));
    assertThat(CommandResult.of("help")).isEqualTo(CommandResult.of("--help"));
    assertThat(CommandResult.of("help", "smaple").err()).contains("did you mean 'sample'");
  }
}
