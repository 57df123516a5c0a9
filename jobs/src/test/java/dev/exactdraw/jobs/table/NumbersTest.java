package dev.exactdraw.jobs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.jobs.table.raw.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private Tables tables;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    tables = new Tables(folder);
  }

  private BigDecimal firstRate(String text, String... options) {
    Table table = tables.open(text.replace('/', '\n'), options);
    return Tables.rows(table).get(0).number(table.column("rate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "0.1 = 0.1",
        "0,125 = 0.125",
        ".5 = 0.5",
        "5. = 5",
        "+7 = 7",
        "\u22123,5 = -3.5",
        "1,234.5 = 1234.5",
        "1.234,5 = 1234.5",
        "1,234,567 = 1234567",
        "1.234.567 = 1234567",
        "1 234,5 = 1234.5",
        "1\u202F234 = 1234",
        "1'234.5 = 1234.5",
        "12,34,567 = 1234567",
        "1234,567 = 1234.567",
        "12.5% = 0.125",
        "12,5\u00A0% = 0.125",
        "1E-30 = 1e-30",
        "1,234E+05 = 123400",
        "1e1000 = 1e1000",
        "007 = 7",
        "0.30000000000000000000000001 = 0.30000000000000000000000001"
      })
  void readsExactly(String cell, BigDecimal value) {
    assertThat(firstRate("key;rate/a;" + cell)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "-",
        ".",
        "%",
        "e5",
        "1e",
        "1 2",
        "1,23,4",
        "1.234,567.8",
        "0x10",
        "1f",
        "$5$",
        "(5)",
        "1+1",
        "pi",
        "1), poisson(2",
        "1e99999",
        "\u0663"
      })
  void anythingElseIsNotANumber(String cell) {
    assertThatThrownBy(() -> firstRate("key;rate/a;" + cell))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2, column 'rate', value '" + cell + "'", "not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "key,rate/a,1.234 = 1.234",
        "key|rate/a|1.234 = 1.234",
        "key,rate/a,\"1,234\"/b,0.5 = 1234",
        "key,rate,p/a,\"1,234\",0.5 = 1234",
        "key;rate/a;1,234/b;0,5 = 1.234",
        "key;rate/a;1.234/b;0,5 = 1234",
        "key;rate;p/a;1.234;0,5 = 1234",
        "key;rate/a;1.234/b;0.5 = 1.234",
        "key,rate/a,1.234/b,\"1.000,5\" = 1234",
        "{\"rate\":1.234}/{\"rate\":\"1.000,5\"} = 1.234"
      })
  void otherCellsSettleAnAmbiguousOne(String text, BigDecimal value) {
    assertThat(firstRate(text)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "key,rate/a,\"1,234\"/b,7",
        "key;rate/a;1,234",
        "key;rate/a;1.234",
        "key,rate/a,1.234/b,\"1,5\"",
        "key;rate/a;1,234/b;0,5/c;0.5",
        "key;rate/1.5;1,234/x;7",
        "key,rate/100.200.300,1.234"
      })
  void unsettledNumberIsRefusedUntilTheMarkIsNamed(String text) {
    assertThatThrownBy(() -> firstRate(text)).hasMessageContainingAll("line 2", "--decimal");
    boolean comma = text.contains("1,234");
    assertThat(firstRate(text, "--decimal", "point"))
        .isEqualByComparingTo(comma ? "1234" : "1.234");
    assertThat(firstRate(text, "--decimal", "comma"))
        .isEqualByComparingTo(comma ? "1.234" : "1234");
  }

  @Test
  void cellWithTheOtherMarkIsRefused() {
    assertThatThrownBy(() -> firstRate("key;rate/a;12,34/b;0.5/c;0.25"))
        .hasMessageContainingAll("line 2", "'12,34'", "--decimal comma");
  }

  @Test
  void integersAreWholeAndInRange() {
    Table table = tables.open("n\n7.0\n1e2\n7.5\n101\n");
    Column n = table.column("n");
    assertThat(Tables.rows(table).subList(0, 2))
        .map(r -> r.integer(n, 0, 100))
        .containsExactly(7L, 100L);
    for (Row row : Tables.rows(table).subList(2, 4)) {
      assertThatThrownBy(() -> row.integer(n, 0, 100)).hasMessageContaining("from 0 to 100");
    }
  }
}
