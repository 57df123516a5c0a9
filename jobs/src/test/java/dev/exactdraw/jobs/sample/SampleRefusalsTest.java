package dev.exactdraw.jobs.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import dev.exactdraw.jobs.PartFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleRefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          key,p/a,0.5/b,1.5        | --distribution bernoulli({p})      | line 3, column 'p', value '1.5'
          key,p/a,0.5/b,x          | --distribution bernoulli({p})      | line 3, column 'p', value 'x'
          key,p/a,0.5/b,1+1        | --distribution poisson({p})        | line 3, column 'p', value '1+1'
          key,p/a,0.5/b,0          | --distribution poisson(1/{p})      | line 3, column 'p', value '0'
          key,p/a,0.5/,1           | --distribution bernoulli({p})      | line 3, column 'key'
          key,p/a,0.5/b,1,2        | --distribution bernoulli({p})      | line 3
          key,rate/a,1             | --distribution poisson({rat})      | 'rate'
          key,p/a,1                | --distribution poison({p})         | poisson
          key,p/a,1                | --distribution poisson(-1)         | --distribution:
          key,p/a,1                | --distribution poisson(?)          | {name}
          key,p/a,1                | --distribution poisson(1) --count -1      | from 1 to
          key,p/a,1                | --distribution poisson(1) --key-column id | 'id'
          key,p/a,1.5              | --distribution poisson(1) --count {p}     | line 2, column 'p', value '1.5'
          key,p/a,1                | --distribution poisson(1) --count p       | {name}
          key,p/a,1                | --distribution poisson(1) other.csv       | given twice
          key,p/a,1                | --distribution poisson(1) --sheet 1       | no .xlsx workbook
          key,p/a,1                | --count 2                          | give --distribution
          key,distribution/a,nope  | --seed 1                           | line 2, column 'distribution'
          key,distribution,count/a,poisson(1),-2 | --seed 1             | column 'count', value '-2'
          """)
  void aBadRequestGetsOneMessageAndChangesNothing(String table, String options, String message)
      throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), table.replace('/', '\n'));
    Path output = Files.writeString(folder.resolve("out.csv"), "as it was");

    CommandResult result =
        CommandResult.of(
            "sample", "--input", input, "--output", output, List.of(options.split(" +")));

    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertThat(output).hasContent("as it was");
    assertThat(PartFiles.names(folder)).containsExactly("in.csv", "out.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"heartbeat.interval=soon", "taskmanager.memory.segment-size=5"})
  void anOptionThatFlinkRefusesIsBadUsage(String option) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,distribution\na,poisson(1)\n");

    CommandResult result = CommandResult.of("sample", "--input", input, "--seed", 1, "-D", option);

    assertThat(result.err()).contains("Flink refuses an option", option.replaceAll("=.*", ""));
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aBadRowLeavesTheFoldersFreeForTheCorrectedInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,distribution\na,nope\n");

    CommandResult result =
        CommandResult.of(
            List.of("sample", "--input", input, "--output", folder.resolve("out")),
            List.of("--checkpoint-dir", folder.resolve("run")));

    assertThat(result.status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(PartFiles.names(folder.resolve("run"))).containsExactly("lock");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,distribution\na,poisson(1)\n");

    for (String option : List.of("--output", "--rejects")) {
      CommandResult result =
          CommandResult.of("sample", "--input", input, option, folder.resolve("./in.csv"));

      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("--input and " + option, "must differ");
    }
  }

  @Test
  void aDoubtAboutTheWholeFileIsNoReject() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "key,n\na,\"1,200\"\nc,560\n");

    CommandResult result =
        CommandResult.of(
            "sample",
            input,
            "--distribution",
            "poisson({n})",
            "--rejects",
            folder.resolve("bad.csv"));

    assertThat(result.err()).contains("--decimal");
    assertThat(result.status()).isEqualTo(2);
    assertThat(PartFiles.names(folder)).containsExactly("in.csv");
  }
}
