package dev.exactdraw.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.storage.Inputs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** Saves a test's bytes and opens them as a command would. */
final class Tables {
  final Path file;
  final List<String> notes = new ArrayList<>();

  Tables(Path folder) {
    this.file = folder.resolve("table.csv");
  }

  Table open(String text, String... options) {
    return open(text.getBytes(UTF_8), options);
  }

  Table open(byte[] bytes, String... options) {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return openAt(file.toString(), options);
  }

  Table openAt(String input, String... options) {
    notes.clear();
    return CommandLine.populateCommand(new InputOptions(), options)
        .open(Inputs.find(input), notes::add);
  }

  static List<List<String>> cells(Table table) {
    return rows(table).stream().map(Row::cells).toList();
  }

  static List<Row> rows(Table table) {
    List<Row> rows = new ArrayList<>();
    try (TableReader reader = table.read()) {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns each row as its key and its rate. */
  static List<String> rates(Table table) {
    Column key = table.column("key");
    Column rate = table.column("rate");
    return rows(table).stream()
        .map(row -> row.key(key) + "=" + row.number(rate).stripTrailingZeros().toPlainString())
        .toList();
  }
}
