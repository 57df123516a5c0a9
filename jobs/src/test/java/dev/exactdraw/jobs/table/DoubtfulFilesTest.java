package dev.exactdraw.jobs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that can be misread without a sign of it. In a table's text, / ends a line and → is a tab.
 */
class DoubtfulFilesTest {
  private Tables tables;

  @BeforeEach
  void inAFolder(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  private String read(String text, String options) {
    String[] words = options == null ? new String[0] : options.split(" ");
    return String.join(
        " ", Tables.rates(tables.open(text.replace('/', '\n').replace('→', '\t'), words)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      key;month;rate/a;01.2024;1.250/b;02.2024;980     | --decimal comma    | a=1250 b=980
      key;pos;rate/a;1.1;1,250/b;1.2;3                 | --decimal comma    | a=1.25 b=3
      key;share;rate/a;0.37;1,250/b;0.5;3              | --decimal point    | a=1250 b=3
      key;day;rate/a;31.12.2024;1.250                  | --decimal point    | a=1.25
      key→when→rate/a→2024.01→1,250/b→2024.02→3        | --decimal comma    | a=1.25 b=3
      key→version→rate/a→3.11→1,250/b→2.7→3            | --decimal comma    | a=1.25 b=3
      key→x→rate/a→1.1→1,250/b→1.2→3/c→2.1→4           | --decimal point    | a=1250 b=3 c=4
      key,x,rate/a,24.12,"1,250"/b,31.10,3             | --decimal point    | a=1250 b=3
      key,rate/a,"1,200"/b,"34,000"/c,560              | --decimal point    | a=1200 b=34000 c=560
      key,x,rate/a,0.5,€1.250/b,0.7,€3                 | --decimal comma    | a=1250 b=3
      key→note→rate/a→x→1.5/b→"→2/c→"→3/d→x→4          | --quote none       | a=1.5 b=2 c=3 d=4
      key,note,rate/a,",2/b,x,3/c,",4                  | --quote none       | a=2 b=3 c=4
      key, note, rate/a, ", 2/b, ", 3                  | --quote none       | a=2 b=3
      key,note,rate/a,"big,2/b,12",3                   | --quote none       | a=2 b=3
      key;note;rate/a;";2/b;";3                        | --quote none       | a=2 b=3
      key,note,rate/a,"say \\"hi\\"",1.5/b,x,2         | --escape backslash | a=1.5 b=2
      """)
  void aFileOfTwoMeaningsIsRefusedUntilTheOptionSettlesIt(
      String text, String option, String rates) {
    assertThatThrownBy(() -> read(text, null))
        .hasMessageContaining(option.split(" ")[0])
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.fault()).isIn(Fault.DOUBT, Fault.QUOTES));
    assertThat(read(text, option)).isEqualTo(rates);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      key,share,rate/a,0.37,"1,250"/b,0.5,3            | a=1250 b=3                 | commas between thousands
      key→rate/"Blue" Lake Band→1.5/b→2                | "Blue" Lake Band=1.5 b=2   | --quote
      key,note,rate/a,"one, two/three, four",1         | a=1                        |
      street,key,rate/"1 Main St,,/London",a,1         | a=1                        |
      id,key,rate,id/1,a,1.5,1                         | a=1.5                      |
      {"key":"a","rate":1.5,"x":NaN}/{"key":"b","rate":2,"x":-Infinity} | a=1.5 b=2 | JSON
      Sales by year/key,rate,2023,2024/a,1.5,3,4/b,2,4,5 | a=1.5 b=2                | header on line 2
      key,rate,/a,1.5,checked/b,2,                     | a=1.5 b=2                  |
      key,rate/a,$1200.50/b,$12/c,-$3.25/d,0           | a=1200.5 b=12 c=-3.25 d=0  | currency sign $
      key;rate/a;1.200,50 €/b;12 €                     | a=1200.5 b=12              | currency sign €
      """)
  void aFileOfOneMeaningIsRead(String text, String rates, String note) {
    assertThat(read(text, null)).isEqualTo(rates);
    assertThat(String.join("\n", tables.notes))
        .matches(note == null ? "" : "(?s).*" + Pattern.quote(note) + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      key,rate/a,$1/b,€2                | line 2, column 'rate', value '$1'
      key,rate/a,$1/b,2                 | line 2, column 'rate', value '$1'
      key,rate,Rate/a,1,2               | repeated, in columns 2 and 3
      {"key":"a","rate":NaN}            | column 'rate', value 'NaN'
      """)
  void whatIsUsedMustBeSound(String text, String message) {
    assertThatThrownBy(() -> read(text, null)).hasMessageContaining(message);
  }

  @Test
  void aFirstRowOfDataIsPointedOut() {
    String text = "alder,1.5\nbirch,2.5\n";

    assertThat(tables.open(text).rowCount()).isOne();
    assertThat(tables.notes).singleElement().asString().contains("--no-header");

    Table table = tables.open(text, "--no-header");
    assertThat(table.columnNames()).containsExactly("1", "2");
    assertThat(Tables.cells(table))
        .containsExactly(List.of("alder", "1.5"), List.of("birch", "2.5"));
  }

  @Test
  void oneColumnWithCommasIsNotTakenForATitle() {
    String text = "key\nAlder, North\nBirch, East\nCedar, West\n";
    assertThatThrownBy(() -> tables.open(text))
        .hasMessageContaining("For one column, give --delimiter tab");

    Table table = tables.open(text, "--delimiter", "tab");

    assertThat(table.columnNames()).containsExactly("key");
    assertThat(Tables.cells(table))
        .containsExactly(List.of("Alder, North"), List.of("Birch, East"), List.of("Cedar, West"));
  }

  @Test
  void totalsAreNoticedAboveAFootnote() {
    tables.open("key,rate\na,1.5\nb,2\nTotal,3.5\nSource: office,\n");

    assertThat(tables.notes).singleElement().asString().contains("totals on line 4");
  }

  @ParameterizedTest
  @CsvSource({
    "0, SQLite format 3, an SQLite database",
    "0, ARROW1, Feather",
    "0, FEA1, Feather",
    "257, ustar, a tar archive"
  })
  void otherFormatsAreNamed(int place, String mark, String name) {
    String start = "\0".repeat(place) + mark + "\0".repeat(300);

    assertThatThrownBy(() -> tables.open(start))
        .hasMessageContaining(name)
        .hasMessageNotContaining("--encoding");
  }
}
