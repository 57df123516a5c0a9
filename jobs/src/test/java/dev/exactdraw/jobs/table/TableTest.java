package dev.exactdraw.jobs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  private Tables tables;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "key,rate/a,1// ,2 = line 4, column 'key': the key is empty",
        "key,rate/a,1/b, = line 3, column 'rate': the cell is empty",
        "key,rate,n/a,1,1/b,2 = line 3: the row is short: 2 cells where the header has 3",
        "key,rate/a,1,5/b,2,5 = line 2: the row is long: 3 cells where the header has 2",
        "key,rate,note/a,1,/b,2,5, = line 3: the row is long: 4 cells",
        "key,rate/a,binomial(1,0.5)/b,binomial(2,0.5) = line 2: the row is long",
        "/key,rate,Rate/a,1,2 = line 2: the column name 'Rate' is repeated, in columns 2 and 3",
        "key,rate/a,1/\"b,2/c,3 = line 3: a quote is not closed",
        "key,Rates/a,1 = no column 'rate'; the columns are 'key', 'Rates'; did you mean 'Rates'?",
        "// / = is empty",
        "{\"key\":1,\"rate\":1}/{\"key\":2} = line 2, column 'rate': the cell is empty",
        "{\"key\":1,\"rate\":1}/{\"key\":2 = line 2: not one whole JSON object",
        "{\"key\":1,\"rate\":1}/{\"key\":1}{} = line 2: not one whole JSON object",
        "{\"key\":1,\"rate\":1}/{\"key\":2,\"KEY\":3} = line 2: the field 'KEY' is repeated",
        "{\"key\":1,\"rate\":1}/{\"key\":\"\\ud800\"} = line 2: the field 'key' has a lone",
        "{/\"key\": 1/} = line 1: not one whole JSON object"
      })
  void faultsNameTheirPlace(String text, String message) {
    assertThatThrownBy(() -> Tables.rates(tables.open(text.replace('/', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badRowDoesNotStopTheRestOrShiftTheirNumbers() {
    List<Row> rows = Tables.rows(tables.open("key,rate\na\n\nb,2\n"));
    assertThat(rows.get(0).rawCells()).containsExactly("a");
    assertThat(rows.get(1).cells()).containsExactly("b", "2");
    assertThat(rows.get(1).index()).isEqualTo(1);
  }

  @Test
  void rowOfTotalsIsKeptAndPointedOut() {
    assertThat(Tables.rates(tables.open("key,rate\na,1\nTotal,1\n"))).endsWith("Total=1");
    assertThat(tables.notes).singleElement().asString().contains("totals on line 3");
  }

  @Test
  void nulCharacterIsNamed() {
    assertThatThrownBy(() -> tables.open("key,rate\na,1\nb\0,2\nc,3\nd,4\ne,5\nf,6\ng,7\n"))
        .hasMessageContainingAll("line 3", "NUL");
  }

  @Test
  void jsonColumnsAreAllTheFieldsOfTheFile() {
    Table table = tables.open("{\"a\":1.50,\"b\":null}\n{\"c\":{\"x\":[1]},\"a\":true}\n");
    assertThat(table.columnNames()).containsExactly("a", "b", "c");
    assertThat(Tables.rows(table))
        .map(Row::cells)
        .containsExactly(List.of("1.50", "", ""), List.of("true", "", "{\"x\":[1]}"));
  }

  @Test
  void copyOfATableGoesOnFromAnyRow() throws Exception {
    Table table = InstantiationUtil.clone(tables.open("T\nkey;rate\na;1,5\n\n\"b\nb\";2\nc;3\n"));
    assertThat(table.rowCount()).isEqualTo(3);
    try (TableReader reader = table.read(2)) {
      Row row = reader.next();
      assertThat(row.cells()).containsExactly("c", "3");
      assertThat(List.of(row.index(), row.line(), reader.nextIndex())).containsExactly(2L, 7L, 3L);
      assertThat(reader.next()).isNull();
      assertThat(reader.next()).isNull();
    }
  }

  @Test
  void changedFileIsNoticed() throws IOException {
    Table table = tables.open("key,rate\na,1\n");
    Files.writeString(tables.file, "key,rate\na,2\n");
    assertThatThrownBy(() -> Tables.rows(table)).hasMessageContaining("changed");
  }

  @Test
  void fingerprintFollowsContentAndFormat() {
    String text = "key;rate\na;1,234\n";
    assertThat(tables.open(text, "--decimal", "comma").fingerprint())
        .isEqualTo(tables.open(text, "--decimal", ",").fingerprint())
        .isNotEqualTo(tables.open(text, "--decimal", "point").fingerprint())
        .isNotEqualTo(tables.open(text + "b;1\n", "--decimal", "comma").fingerprint());
  }

  /** Manifests store fingerprints, and release 0.1.0 gave these. */
  @Test
  void fingerprintsStayAsReleased() {
    assertThat(tables.open("{\"key\":\"a\",\"rate\":1.5}\n").fingerprint())
        .isEqualTo("cef5ebe14f900cefa64b1155c11507b00dd0c20d13e0c0fe398fbc948932cbac");
    assertThat(tables.open("Title\n\nkey;rate\na;1,5\n").fingerprint())
        .isEqualTo("14d1f39ade4ac6a99192580fbbad1deed067b80ef4514738204fa9d23cde3056");
  }

  @Test
  void listNeedsNoHeader() throws IOException {
    for (String text : List.of("3\n-4\n", "value\n3\n-4\n")) {
      Files.writeString(tables.file, text);
      Table table =
          new InputOptions().openList(Inputs.find(tables.file.toString()), tables.notes::add);
      assertThat(Tables.rows(table))
          .map(r -> r.text(table.column("value")))
          .containsExactly("3", "-4");
    }
  }

  @Test
  void notANumberIsNotTakenForTheHeaderOfAList() throws IOException {
    Files.writeString(tables.file, "NaN\n3\n");
    assertThat(
            new InputOptions()
                .openList(Inputs.find(tables.file.toString()), tables.notes::add)
                .rowCount())
        .isEqualTo(2);
  }

  @Test
  void limitsAreExact() {
    String cell = "x".repeat(Limits.CELL_CHARACTERS);
    assertThat(Tables.rates(tables.open("key,rate\n" + cell + ",1\n")))
        .containsExactly(cell + "=1");
    assertThatThrownBy(() -> tables.open("key,rate\na,1\n" + cell + "x,1\n"))
        .hasMessageContainingAll("line 3, cell 1", "1,000,000");
    assertThatThrownBy(() -> tables.open("key,rate\n" + cell + "," + cell + "\n"))
        .hasMessageContainingAll("line 2", "2,000,000");
    assertThatThrownBy(() -> tables.open("key,rate\na,1\n\"" + "b,2\n".repeat(600_000)))
        .hasMessageContainingAll("line 3", "2,000,000", "quote");
    assertThatThrownBy(() -> tables.open("key,rate\na" + ",".repeat(Limits.COLUMNS)))
        .hasMessageContainingAll("line 2", "16,384");
  }

  @Test
  void delimitersInQuotesAreNotColumns() {
    String key = "a,".repeat(100_000);
    assertThat(Tables.rates(tables.open("key,rate\n5\",1\n \"\"\"" + key + "\",2\n")))
        .containsExactly("5\"=1", "\"" + key + "=2");
  }

  @Test
  void missingFileAndFolderAreInputErrors() {
    InputOptions options = new InputOptions();
    assertThatThrownBy(() -> options.open(Inputs.find(tables.file.toString()), tables.notes::add))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("no such file");
    assertThatThrownBy(
            () -> options.open(Inputs.find(tables.file.getParent().toString()), tables.notes::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is a folder");
  }
}
