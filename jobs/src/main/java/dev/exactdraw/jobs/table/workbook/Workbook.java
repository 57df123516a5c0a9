package dev.exactdraw.jobs.table.workbook;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.raw.Cells;
import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Recognises a workbook, bounds what it unpacks to, and opens it. */
public final class Workbook {
  private static final long MOST_BYTES = 1L << 30;

  /** All but the sheets, and a workbook that is no local file, must fit in memory. */
  private static final long MOST_HELD_BYTES = 1L << 27;

  private Workbook() {}

  /** Refuses a workbook that is past the limits. */
  public static boolean isOne(InputFile file) {
    if (!file.head().startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = zip(file)) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream()
          .noneMatch(entry -> entry.getName().matches("(?i)xl/workbook[^/]*\\.xml"))) {
        return false;
      }

      checkSizes(file, entries);
      for (ZipArchiveEntry entry : entries) {
        checkContent(zip, entry);
      }
      return true;
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private static ZipFile zip(InputFile file) throws IOException {
    Optional<Path> local = file.bytes().localPath();
    return (local.isPresent()
            ? ZipFile.builder().setPath(local.get())
            : ZipFile.builder().setByteArray(content(file)))
        .get();
  }

  private static byte[] content(InputFile file) throws IOException {
    if (file.bytes().length() > MOST_HELD_BYTES) {
      throw new InputException(
          Fault.PAST_A_LIMIT, file.name(), 0, "a workbook of over 128 MiB must be a local file");
    }
    try (InputStream in = file.bytes().openAt(0)) {
      return in.readAllBytes();
    }
  }

  private static void checkSizes(InputFile file, List<ZipArchiveEntry> entries) {
    long all = 0;
    long held = 0;
    for (ZipArchiveEntry entry : entries) {
      long bytes = Math.max(0, Math.min(MOST_BYTES + 1, entry.getSize()));
      all += bytes;
      held +=
          entry.getName().matches("(?i)xl/[^/]*|[^/]*|.*\\.rels")
                  && !entry.getName().contains("calcChain")
              ? bytes
              : 0;
      if (all > MOST_BYTES || held > MOST_HELD_BYTES) {
        throw new InputException(
            Fault.PAST_A_LIMIT,
            file.name(),
            0,
            "the workbook unpacks past the limit of 1 GiB, or of 128 MiB for its shared texts and styles; export it as CSV");
      }
    }
  }

  /** A declared size can be wrong, so this unpacks the entry, but never far past that. */
  private static void checkContent(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      CRC32 check = new CRC32();
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int n = in.read(buffer); n >= 0 && size <= entry.getSize(); n = in.read(buffer)) {
        check.update(buffer, 0, n);
        size += n;
      }
      if (size != entry.getSize() || check.getValue() != entry.getCrc()) {
        throw new ZipException("a part unpacks to other bytes than it declares");
      }
    }
  }

  static ReadableWorkbook open(InputFile file) throws IOException {
    boolean hasStyles;
    try (ZipFile zip = zip(file)) {
      hasStyles =
          Collections.list(zip.getEntries()).stream()
              .anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*\\.xml"));
    }
    ReadingOptions options = new ReadingOptions(hasStyles, false);
    Optional<Path> local = file.bytes().localPath();
    return local.isPresent()
        ? new ReadableWorkbook(local.get().toFile(), options)
        : new ReadableWorkbook(new ByteArrayInputStream(content(file)), options);
  }

  /** The sheet of a name or a number, or else the only one that is visible and not empty. */
  public static String chooseSheet(InputFile file, @Nullable String wanted) {
    List<Sheet> sheets;
    try (ReadableWorkbook book = open(file)) {
      sheets = book.getSheets().toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (wanted != null) {
      return names.stream()
          .filter(name -> Cells.folded(name).equals(Cells.folded(wanted)))
          .findFirst()
          .or(
              () ->
                  IntStream.range(0, names.size())
                      .filter(i -> wanted.equals(Integer.toString(i + 1)))
                      .mapToObj(names::get)
                      .findFirst())
          .orElseThrow(
              () ->
                  new InputException(
                      Fault.SHEET,
                      file.name(),
                      0,
                      "has no sheet "
                          + Cells.shown(wanted)
                          + "; its sheets are "
                          + Cells.listed(names)));
    }
    List<String> filled =
        sheets.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .map(Sheet::getName)
            .filter(name -> hasRows(file, name))
            .toList();
    if (filled.isEmpty()) {
      throw new InputException(
          Fault.NO_HEADER,
          file.name(),
          0,
          "has no visible sheet with a row; it needs a header row");
    }
    if (filled.size() > 1) {
      throw new InputException(
          Fault.SHEET,
          file.name(),
          0,
          "has the sheets " + Cells.listed(filled) + "; choose with --sheet");
    }
    return filled.get(0);
  }

  private static boolean hasRows(InputFile file, String sheet) {
    try (RawRows rows = new SheetLayout(sheet, 1).open(file, null)) {
      return rows.next() != null;
    }
  }

  /** The library has no one type for what it cannot read. */
  static RuntimeException damaged(InputFile file, Exception failure) {
    return failure instanceof InputException known
        ? known
        : new InputException(
            Fault.DAMAGED,
            file.name(),
            0,
            "cannot be read as an .xlsx workbook, and may be damaged or cut short: "
                + Cells.shown(String.valueOf(failure.getMessage()))
                + ". Save it again, or export it as CSV");
  }
}
