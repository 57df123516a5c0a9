package dev.exactdraw.jobs.table.file;

import dev.exactdraw.jobs.table.raw.Fault;
import dev.exactdraw.jobs.table.raw.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises files that hold tables in a form that is not read, and says how to export them. */
public final class ForeignFormats {
  private static final String SAVE_AS_CSV =
      "; in the spreadsheet program, choose File > Save As > CSV UTF-8 and give that file";

  private record Format(Pattern start, String advice) {
    Format(String start, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), advice);
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("PK\\x03\\x04.*opendocument", "is a workbook (.ods)" + SAVE_AS_CSV),
          new Format(
              "PK\\x03\\x04",
              "is a zip archive with no .xlsx workbook in it; unpack it, or export it as CSV"),
          new Format(
              "SQLite format 3\\x00",
              "is an SQLite database; export it as CSV, for example with sqlite3 -csv -header FILE 'select * from NAME'"),
          new Format(".{8}DUCK.\\x00", "is a DuckDB database; export it as Parquet, with COPY"),
          new Format(
              "ARROW1\\x00|FEA1.*\\x00",
              "is a Feather or Arrow file; export it as Parquet, for example with pandas.read_feather(FILE).to_parquet('table.parquet')"),
          new Format(
              ".{257}ustar[\\x00 ].*\\x00",
              "is a tar archive; unpack it, and name the file or its folder"),
          new Format("Obj\\x01", "is an Avro file; export it as Parquet"),
          new Format("ORC.*\\x00", "is an ORC file; export it as Parquet"),
          new Format("\\x89HDF\\r\\n", "is an HDF5 file; export it as CSV"),
          new Format("%PDF-\\d", "is a PDF document; export its table as CSV"),
          new Format(
              "\\xD0\\xCF\\x11\\xE0",
              "is an older workbook (.xls), or one with a password" + SAVE_AS_CSV),
          new Format(
              "(\\xEF\\xBB\\xBF)?\\s*(?i:<\\?xml|<html|<!doctype html|<table)",
              "is XML or a web page; open it as a spreadsheet and export it as CSV"),
          new Format(
              "PARE.*\\x00.*\\x00", "is an encrypted Parquet file; export it without encryption"),
          new Format(
              "(\\xEF\\xBB\\xBF)?\\s*\\[\\s*\\{",
              "is one JSON array; export it as JSON Lines, for example with jq -c '.[]'"),
          new Format(
              "BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF",
              "is packed with something other than gzip; unpack it first"));

  private ForeignFormats() {}

  public static void refuse(InputFile file) {
    String head = file.head();
    for (Format format : FORMATS) {
      if (format.start().matcher(head).lookingAt()) {
        throw new InputException(Fault.FOREIGN_FORMAT, file.name(), 0, format.advice());
      }
    }
  }
}
