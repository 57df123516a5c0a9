package dev.exactdraw.jobs.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.exactdraw.jobs.DuckDb;
import dev.exactdraw.jobs.table.raw.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no DuckDB")
class ParquetTest {
  private static final String EVERY_TYPE =
      """
      select 'k' || i as key, (i * 0.001)::decimal(9, 3) as rate, i % 2 = 0 as even,
        (i % 100 - 50)::tinyint as tiny, (4294967295 - i)::uinteger as unsigned,
        (18446744073709551615 - i)::ubigint as huge, (-9223372036854775808 + i)::bigint as least,
        (i * 1.01)::decimal(18, 2) as money, (-i * 1234567890123456789.0123456789)::decimal(38, 10) as wide,
        sin(i) * pow(10, i % 600 - 300) as double, (i / 8)::float as float,
        date '1899-12-31' + (i * 31)::integer as day, timestamp '1969-12-31 23:00:00' + to_seconds(i) as moment,
        md5(i::text)::uuid as uuid, case when i % 3 > 0 then 'Zürich, "' || i % 7 end as text
      from range(5000) as numbers(i)
      """;

  @TempDir Path folder;

  private Table parquet(String query, String options) throws SQLException {
    Path file = folder.resolve("table.parquet");
    DuckDb.run("copy (%s) to '%s' (format parquet, %s)", query, file, options);
    return new Tables(folder).openAt(file.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compression uncompressed",
        "compression snappy, row_group_size 2048",
        "compression gzip",
        "compression zstd",
        "compression brotli",
        "compression lz4_raw",
        "compression zstd, parquet_version v2"
      })
  void aTableHasTheCellsOfItsCsv(String options) throws SQLException {
    Path csv = folder.resolve("table.csv");
    DuckDb.run("copy (%s) to '%s'", EVERY_TYPE, csv);
    Table expected = new Tables(folder).openAt(csv.toString());

    Table table = parquet(EVERY_TYPE, options);

    assertThat(table.columnNames()).isEqualTo(expected.columnNames());
    assertIterableEquals(Tables.cells(expected), Tables.cells(table));
    assertIterableEquals(Tables.rates(expected), Tables.rates(table));
    try (TableReader resumed = table.read(4321)) {
      assertThat(resumed.next().cells()).startsWith("k4321", "4.321");
    }
  }

  @Test
  void numbersAreExactAndNeverInDoubt() throws SQLException {
    Table table =
        parquet(
            """
        select 9007199254740993 as a, 1.250 as b, 0.1::double as c, 0.1::float as d, 5e-324 as e,
          '0,5' as comma, 'nan'::double as f, [1, null, 3] as list, {'x': 'y'} as struct""",
            "compression snappy");
    Row row = Tables.rows(table).get(0);

    assertThat(
            Stream.of("a", "b", "c", "d", "e")
                .map(name -> row.number(table.column(name)).toString()))
        .containsExactly("9007199254740993", "1.250", "0.1", "0.1", "5E-324");
    assertThat(row.cells()).endsWith("[1,null,3]", "{\"x\":\"y\"}");
    assertThatThrownBy(() -> row.number(table.column("f")))
        .hasMessageContaining("column 'f', value 'nan'");
  }

  @Test
  void aTableWithNoRowsHasItsColumns() throws SQLException {
    Table table = parquet("select 1 as a, 'x' as b limit 0", "compression snappy");

    assertThat(table.columnNames()).containsExactly("a", "b");
    assertThat(table.rowCount()).isZero();
  }

  /** The format has no checksum here, so a changed byte may also be another value. */
  @Test
  void aDamagedFileGetsAMessage() throws Exception {
    parquet(
        "select i as key, 'text ' || i % 5 as text from range(300) as numbers(i)",
        "compression snappy");
    byte[] whole = Files.readAllBytes(folder.resolve("table.parquet"));
    Tables tables = new Tables(folder);
    Random random = new Random(1);
    int refused = 0;

    for (int i = 0; i < 300; i++) {
      byte[] cut = Arrays.copyOf(whole, random.nextInt(20, whole.length));
      assertThatThrownBy(() -> tables.open(cut)).hasMessageContaining("cut short");
      byte[] changed = whole.clone();
      changed[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        tables.open(changed);
      } catch (InputException expected) {
        refused++;
      }
    }

    assertThat(refused).isPositive();
  }
}
