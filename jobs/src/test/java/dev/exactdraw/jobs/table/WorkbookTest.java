package dev.exactdraw.jobs.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String SAVED = "src/test/resources/workbooks/openpyxl.xlsx";
  private static final String SCHEMA =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String HEADER =
      "<row r='1'>" + text("A1", "key") + text("B1", "rate") + "</row>";

  private Tables tables;

  @BeforeEach
  void inAFolder(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  private static String text(String place, String text) {
    return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(place, text);
  }

  private static String sheet(String cells) {
    return "<worksheet><sheetData>%s<row r='2'>%s</row></sheetData></worksheet>"
        .formatted(HEADER, cells);
  }

  /** Its sheets are named S1, S2 and so on, and its style 1 has the format. */
  private static byte[] workbook(String format, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
      names.append("<sheet name='S%s' sheetId='%<s' r:id='r%<s'/>".formatted(i));
      links.append(
          "<Relationship Id='r%s' Target='worksheets/sheet%<s.xml' Type='%s/worksheet'/>"
              .formatted(i, SCHEMA));
    }
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"""
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(SCHEMA, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"""
            .formatted(format.replace("<", "&lt;")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private List<String> rates(String format, String cells) throws IOException {
    return Tables.rates(tables.open(workbook(format, sheet(cells))));
  }

  @Test
  void aSavedWorkbookGivesShownKeysAndStoredNumbers() {
    Table table = tables.openAt(SAVED);

    assertThat(Tables.rates(table))
        .containsExactly("01001=0.1", "06037=1234.5678", "Zürich=0.0000001");
    assertThat(Tables.cells(table).get(0)).containsExactly("01001", "0.1", "2024-02-29");
    assertThat(tables.notes).singleElement().asString().contains("header on line 3");
    assertThat(Tables.rates(tables.openAt(SAVED, "--sheet", "hidden"))).containsExactly("h=7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      General                     | 1001                | 1001
      General                     | 1.1000000000000001  | 1.1
      General                     | 123456789012345     | 123456789012345
      00000                       | 1001                | 01001
      00000                       | 123456              | 123456
      "A-"000                     | 7                   | A-007
      000\\-00\\-0000             | 12345678            | 012-34-5678
      [<=99999]00000;00000\\-0000 | 21340001            | 02134-0001
      0.00                        | 1.5                 | 1.50
      0.0                         | -0.25               | -0.3
      \\ #,##0                    | 1234567             | 1,234,567
      0%                          | 0.07                | 7%
      0;(0)                       | -5                  | (5)
      yyyy\\-mm\\-dd              | 45351               | 2024-02-29
      d\\ mmm\\ yy\\ hh:mm        | 45351.53125         | 29 Feb 24 12:45
      """)
  void aKeyIsWhatItsCellShows(String format, String stored, String shown) throws IOException {
    assertThat(rates(format, "<c r='A2' s='1'><v>" + stored + "</v></c><c r='B2'><v>1</v></c>"))
        .containsExactly(shown + "=1");
  }

  @Test
  void aFormulaIsItsSavedResult() throws IOException {
    assertThat(
            rates(
                "0",
                "<c r='A2' t='str'><f>\"a\"&amp;1</f><v>a1</v></c><c r='B2' s='1'><f>1/4</f><v>0.25</v></c>"))
        .containsExactly("a1=0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.0E+00 | <c r='A2' s='1'><v>1</v></c><c r='B2'><v>1</v></c>                   | format the column as text
      d/m/yy  | <c r='A2'><v>1</v></c><c r='B2' s='1'><v>45351</v></c>               | holds a date
      0       | <c r='A2'><v>1</v></c><c r='B2'><f>1/4</f></c>                       | the cell is empty
      0       | <c r='A2'><v>1</v></c><c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>   | '#DIV/0!'
      """)
  void aCellWithNoSureMeaningIsRefused(String format, String cells, String message) {
    assertThatThrownBy(() -> rates(format, cells))
        .hasMessageContaining("line 2")
        .hasMessageContaining(message);
  }

  @Test
  void oneOfSeveralSheetsMustBeChosen() throws IOException {
    String rate = "<c r='B2'><v>1</v></c>";
    byte[] book = workbook("0", sheet(text("A2", "a") + rate), sheet(text("A2", "b") + rate));

    assertThatThrownBy(() -> tables.open(book))
        .hasMessageContaining("'S1', 'S2'; choose with --sheet");
    assertThatThrownBy(() -> tables.open(book, "--sheet", "3"))
        .hasMessageContaining("its sheets are 'S1', 'S2'");
    assertThat(Tables.rates(tables.open(book, "--sheet", "s2"))).containsExactly("b=1");
    assertThat(Tables.rates(tables.open(book, "--sheet", "1"))).containsExactly("a=1");
  }

  @ParameterizedTest
  @CsvSource({"2000000000, past the limit of 1 GiB", "100, other bytes than it declares"})
  void aWorkbookUnpacksToNoMoreThanItMayAndSays(int declared, String message) throws IOException {
    byte[] book = workbook("0", sheet(" ".repeat(1 << 20)));
    int sizeInDirectory = new String(book, ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, declared);

    assertThatThrownBy(() -> tables.open(book)).hasMessageContaining(message);
  }

  @Test
  void aWorkbookReadsNoOtherFile() throws IOException {
    Path other = Files.writeString(tables.file.resolveSibling("other"), "not for the table");
    byte[] book =
        workbook(
            "0",
            "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + sheet(text("A2", "&e;")));

    assertThatThrownBy(() -> tables.open(book))
        .hasMessageContaining("cannot be read")
        .hasMessageNotContaining("not for the table");
  }

  @Test
  void aCutWorkbookIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of(SAVED));

    assertThatThrownBy(() -> tables.open(Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut short");
  }
}
