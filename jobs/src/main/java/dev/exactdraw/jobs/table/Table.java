package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.number.DecimalSurvey;
import dev.exactdraw.jobs.table.number.NumberStyle;
import dev.exactdraw.jobs.table.raw.ColumnKind;
import dev.exactdraw.jobs.table.raw.Fault;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * An input whose format is settled. It holds no rows, so it can be sent to a Flink source and read
 * there from any row on. {@link InputOptions#open} makes one.
 */
public final class Table implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final List<Part> parts;
  private final Header header;
  private final DecimalSurvey.Styles numbers;
  private final long rowCount;

  Table(String name, List<Part> parts, Header header, DecimalSurvey.Styles numbers) {
    this.name = name;
    this.parts = List.copyOf(parts);
    this.header = header;
    this.numbers = numbers;
    this.rowCount = parts.stream().mapToLong(Part::rowCount).sum();
  }

  /** Returns the name as it was typed, or "standard input". */
  public String name() {
    return name;
  }

  /** Returns where its files lie and when they were changed. Manifests store this. */
  public String stamp() throws IOException {
    StringJoiner stamps = new StringJoiner(" ");
    for (Part part : parts) {
      stamps.add(part.file().bytes().stamp());
    }
    return stamps.toString();
  }

  /** Returns the names of the columns as the file spells them, without surrounding spaces. */
  public List<String> columnNames() {
    return header.names();
  }

  /** Returns the type that the file gives the column at a place. */
  public ColumnKind kindAt(int place) {
    return place < header.kinds().size() ? header.kinds().get(place) : ColumnKind.UNKNOWN;
  }

  /** Returns the column of a name in any letter case, or refuses with the names that there are. */
  public Column column(String name) {
    return header.find(name).orElseThrow(() -> header.unknown(name));
  }

  /** Returns the column of a name in any letter case, if there is one. */
  public Optional<Column> findColumn(String name) {
    return header.find(name);
  }

  /** Returns the number of data rows, the bad ones included. */
  public long rowCount() {
    return rowCount;
  }

  /** Returns a hash that changes with the content and with the way it is read. */
  public String fingerprint() {
    // Manifests store this, so it is spelled out here and not left to any toString.
    String text =
        parts.stream()
            .map(part -> part.contentHash() + ' ' + part.layout().signature())
            .collect(Collectors.joining(" ", "", numbers.signature()));
    return HexFormat.of().formatHex(Digests.sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Opens the table at its first data row. */
  public TableReader read() {
    return read(0);
  }

  /** Opens the table at a data row, counted from 0. */
  public TableReader read(long firstRow) {
    TableReader reader = new TableReader(this, parts);
    try {
      reader.skipTo(firstRow);
      return reader;
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  NumberStyle style(Column column) {
    return numbers.styles().get(column.index());
  }

  Fault faultOfADoubt() {
    return numbers.doubtStopsAll() ? Fault.DOUBT : Fault.BAD_CELL;
  }
}
