package dev.exactdraw.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.exactdraw.jobs.storage.Inputs;
import dev.exactdraw.jobs.table.file.Encodings;
import dev.exactdraw.jobs.table.raw.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One table, saved in the ways that people save it. */
class SavedFormsTest {
  private static final String CLEAN = "key,rate\nZürich,0.5\n007,1234.25\n";
  private static final List<String> VALUES = List.of("Zürich=0.5", "007=1234.25");

  private Tables tables;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  static Stream<Arguments> texts() {
    return Stream.of(
        arguments(CLEAN, ""),
        arguments("\uFEFF" + CLEAN, ""),
        arguments(CLEAN.replace("\n", "\r\n"), ""),
        arguments(CLEAN.replace("\n", "\r"), ""),
        arguments(CLEAN.strip(), ""),
        arguments(CLEAN.replace("ü", "u\u0308"), ""),
        arguments(CLEAN.replace(",", ";"), "semicolons"),
        arguments(CLEAN.replace(",", "\t"), "tabs"),
        arguments(CLEAN.replace(",", " | "), "bars"),
        arguments("sep=:\r\n" + CLEAN.replace(",", ":"), "':' between"),
        arguments("\"key\",\"rate\"\n\"Zürich\", \"0.5\" \n\"007\",\"1,234.25\"\n", ""),
        arguments("key;rate\nZürich;0,5\n007;1.234,25\n", "semicolons.*decimal comma in 'rate'"),
        arguments("key,rate\nZürich,\"50 %\"\n007,1.23425E+03\n", ""),
        arguments(" KEY , Rate\u00A0\n Zürich\u00A0,\t0.5\n007 ,1234.25\n", ""),
        arguments("\n,\n" + CLEAN.replace("\n", "\n\n , \n"), ""),
        arguments(CLEAN.replace("\n", ",,\n"), ""),
        arguments("key,rate\nZürich,0.5,\n007,1234.25,\n", ""),
        arguments(",key,rate\n0,Zürich,0.5\n1,007,1234.25\n", ""),
        arguments("Rates\n" + CLEAN, "header on line 2"),
        arguments("Rates 2024,\n,\nby city,\n" + CLEAN, "header on line 4"),
        arguments("Rates, 2024\n" + CLEAN.replace(",", ";"), "semicolons.*header on line 2"),
        arguments("Rates, by city\nkey,rate,n\nZürich,0.5,1\n007,1234.25,2\n", "line 2"),
        arguments("Source:,BTS\n\nkey,rate,n\nZürich,0.5,1\n007,1234.25,2\n", "line 3"),
        arguments("Rates\n\nkey,rate,2024\nZürich,0.5,1\n007,1234.25,2\n", "line 3"),
        arguments(
            "{\"key\":\"Z\\u00fcrich\",\"rate\":0.5}\n\n{\"Rate\":\"1234.25\",\"key\":\"007\"}",
            "JSON Lines"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void givesTheCleanValuesAndReportsItsGuesses(String text, String guesses) {
    assertThat(Tables.rates(tables.open(text))).isEqualTo(VALUES);
    assertThat(String.join(" ", tables.notes))
        .matches(guesses.isEmpty() ? "" : ".*" + guesses + ".*");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void findsTheEncoding(String encoding, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding));
    assertThat(Tables.rates(tables.open(bytes))).isEqualTo(VALUES);
    assertThat(tables.notes).singleElement().asString().contains(encoding, "--encoding");
  }

  @Test
  void utf16OptionLeavesTheByteOrderToTheFile() {
    for (Charset order : List.of(UTF_16LE, UTF_16BE)) {
      assertThat(Tables.rates(tables.open(CLEAN.getBytes(order), "--encoding", "utf-16")))
          .isEqualTo(VALUES);
    }
  }

  @Test
  void lastRowCanSettleEncodingAndDecimalMark() {
    String text = "key;rate\n" + "a;1.234\n".repeat(30_000) + "é;0,5\n";
    List<String> rates = Tables.rates(tables.open(text.getBytes(Encodings.WINDOWS_1252)));
    assertThat(rates).startsWith("a=1234").endsWith("é=0.5");
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS,東京都", "windows-1251,Москва", "x-MacRoman,Zürich", "IBM850,Orléans"})
  void otherCodePagesAreRefusedUntilNamed(String encoding, String key) {
    byte[] bytes = ("key,rate\na,1\n" + key + ",2\n").getBytes(Charset.forName(encoding));
    assertThatThrownBy(() -> tables.open(bytes)).hasMessageContainingAll("line 3", "--encoding");
    assertThat(Tables.rates(tables.open(bytes, "--encoding", encoding))).endsWith(key + "=2");
  }

  @Test
  void mixedEncodingsAreRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(CLEAN.getBytes(UTF_8));
    bytes.write("Genève,1\n".getBytes(Encodings.WINDOWS_1252));
    assertThatThrownBy(() -> tables.open(bytes.toByteArray()))
        .hasMessageContainingAll("line 4", "--encoding");
    assertThatThrownBy(() -> tables.open("\uFEFF" + CLEAN, "--encoding", "windows-1252"))
        .hasMessageContaining("byte-order mark of UTF-8");
  }

  @Test
  void readsGzipFromAFileAndFromStandardInput() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(CLEAN.getBytes(UTF_8));
    }
    Table fromFile = tables.open(packed.toByteArray());
    assertThat(Tables.rates(fromFile)).isEqualTo(VALUES);

    InputStream standardInput = System.in;
    try {
      System.setIn(new ByteArrayInputStream(packed.toByteArray()));
      Table piped = new InputOptions().open(Inputs.find("-"), tables.notes::add);
      assertThat(Tables.rates(piped)).isEqualTo(VALUES);
      assertThat(piped.fingerprint()).isEqualTo(fromFile.fingerprint());
    } finally {
      System.setIn(standardInput);
    }
    byte[] cut = Arrays.copyOf(packed.toByteArray(), packed.size() - 4);
    assertThatThrownBy(() -> tables.open(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void quotedCellsKeepDelimitersQuotesAndLineBreaks() {
    Table table = tables.open("key,rate\r\n\"a,\"\"b\"\"\r\nc\",1\r\n\r\nd,2\r\n");
    assertThat(Tables.rates(table)).containsExactly("a,\"b\"\nc=1", "d=2");
    assertThat(Tables.rows(table)).extracting(Row::line).containsExactly(2L, 5L);
  }

  @Test
  void ambiguousDelimiterIsRefusedUntilNamed() {
    String text = "key;rate,x\na;1,5\n";
    assertThatThrownBy(() -> tables.open(text)).hasMessageContaining("--delimiter");
    assertThat(tables.open(text, "--delimiter", "semicolon").columnNames())
        .containsExactly("key", "rate,x");
  }

  @Test
  void headerLineSettlesATitleThatLooksLikeAHeader() {
    String text = "Rates,2024\n" + CLEAN;
    assertThatThrownBy(() -> Tables.rates(tables.open(text))).hasMessageContaining("--header-line");
    assertThat(Tables.rates(tables.open(text, "--header-line", "2"))).isEqualTo(VALUES);
  }

  static Stream<Arguments> foreignFiles() {
    return Stream.of(
        arguments("PK\3\4\24\0[Content_Types].xml", ".xlsx workbook"),
        arguments("\u00D0\u00CF\u0011\u00E0\u00A1", "workbook (.xls)"),
        arguments("Obj\1\4\0", "Avro"),
        arguments("[\n {\"key\": 1}]", "JSON array"));
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void foreignFilesAreToldHowToExport(String start, String kind) {
    assertThatThrownBy(() -> tables.open(start.getBytes(StandardCharsets.ISO_8859_1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(kind)
        .hasMessageMatching(".*(Save As|export it).*");
  }
}
