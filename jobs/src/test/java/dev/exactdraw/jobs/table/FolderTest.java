package dev.exactdraw.jobs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @TempDir Path folder;

  private Table open(String... namesAndTexts) throws IOException {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Path file = folder.resolve(namesAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, namesAndTexts[i + 1]);
    }
    return new Tables(folder).openAt(folder.toUri().toString());
  }

  @Test
  void filesComeInTheOrderOfTheirNames() throws IOException {
    Table table =
        open(
            "b.csv", "Key;Rate\nc;3\nd;4\n",
            "a/2.csv", "key,rate\nb,2",
            "a/10.csv", "key,rate\na,1\n",
            "c.jsonl", "{\"rate\": 5, \"key\": \"e\"}\n",
            "empty.csv", "",
            "_SUCCESS", "done",
            ".b.csv.crc", "x");

    assertThat(Tables.rates(table)).containsExactly("a=1", "b=2", "c=3", "d=4", "e=5");
    for (int row = 0; row < 5; row++) {
      try (TableReader resumed = table.read(row)) {
        assertThat(resumed.next().cells()).endsWith(String.valueOf(row + 1));
      }
    }
  }

  @Test
  void oneFileSettlesTheDecimalMarkOfAll() throws IOException {
    assertThat(Tables.rates(open("1.csv", "key;rate\na;1.250\n", "2.csv", "key;rate\nb;0,5\n")))
        .containsExactly("a=1250", "b=0.5");
  }

  @Test
  void aBadCellIsNamedByItsOwnFile() {
    assertThatThrownBy(
            () -> Tables.rates(open("1.csv", "key,rate\na,1\n", "2.csv", "key,rate\nb,x\n")))
        .hasMessageContaining("2.csv")
        .hasMessageContaining("line 2");
  }

  @Test
  void filesWithOtherColumnsAreRefused() {
    assertThatThrownBy(() -> open("1.csv", "key,rate\na,1\n", "2.csv", "rate,key\n2,b\n"))
        .hasMessageContaining("2.csv")
        .hasMessageContaining("same columns in the same order");
  }

  @Test
  void aFileThatChangesIsNoticed() throws IOException {
    Table table = open("1.csv", "key,rate\na,1\n", "2.csv", "key,rate\nb,2\n");
    Files.writeString(folder.resolve("1.csv"), "key,rate\na,9\n");

    assertThatThrownBy(() -> Tables.rates(table)).hasMessageContaining("changed");
  }

  @Test
  void aUriThatCannotBeReadIsNamedWithoutItsPassword() {
    assertThatThrownBy(() -> new Tables(folder).openAt("nofs://user:hunter2@bucket/x.csv"))
        .hasMessageContaining("no file system here for 'nofs'")
        .hasMessageNotContaining("hunter2");
  }
}
