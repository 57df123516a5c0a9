package dev.exactdraw.jobs.table;

import dev.exactdraw.jobs.cli.Digests;
import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.number.DecimalMark;
import dev.exactdraw.jobs.table.number.NumberStyle;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * An input file whose format is settled. It holds no rows, so it can be sent to a Flink source and
 * read there from any row on. {@link InputOptions#open} makes one.
 */
public final class Table implements Serializable {
  private static final long serialVersionUID = 1;

  private final InputFile file;
  private final Layout layout;
  private final Header header;
  private final RowShape shape;
  private final List<NumberStyle> styles;
  private final long rowCount;
  private final String contentHash;

  Table(
      InputFile file,
      Layout layout,
      Header header,
      RowShape shape,
      List<NumberStyle> styles,
      long rowCount,
      String contentHash) {
    this.file = file;
    this.layout = layout;
    this.header = header;
    this.shape = shape;
    this.styles = List.copyOf(styles);
    this.rowCount = rowCount;
    this.contentHash = contentHash;
  }

  /** Returns the file's name as it was typed, or "standard input". */
  public String name() {
    return file.name();
  }

  /** Returns where the file lies, or the copy of a pipe. */
  public Path path() {
    return Path.of(file.path());
  }

  /** Returns the names of the columns as the file spells them, without surrounding spaces. */
  public List<String> columnNames() {
    return header.names();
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
    StringBuilder text = new StringBuilder(contentHash).append(' ').append(layout.signature());
    styles.forEach(style -> text.append(style.mark() == DecimalMark.POINT ? '.' : ','));
    styles.forEach(style -> text.append(style.settlesComma()).append(style.settlesPoint()));
    return HexFormat.of()
        .formatHex(Digests.sha256().digest(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** Opens the table at its first data row. */
  public TableReader read() {
    return read(0);
  }

  /** Opens the table at a data row, counted from 0. */
  public TableReader read(long firstRow) {
    MessageDigest digest = Digests.sha256();
    TableReader reader = new TableReader(this, layout.open(file, digest), digest, contentHash);
    try {
      reader.skipTo(firstRow);
      return reader;
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  RowShape shape() {
    return shape;
  }

  NumberStyle style(Column column) {
    return styles.get(column.index());
  }
}
