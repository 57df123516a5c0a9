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
          new Format(
              "PK\\x03\\x04.*(\\[Content_Types]|_rels/|docProps/|xl/|opendocument)",
              "is a workbook (.xlsx or .ods)" + SAVE_AS_CSV),
          new Format(
              "PK\\x03\\x04", "is a zip archive or a workbook; unpack it, or export it as CSV"),
          new Format("\\xD0\\xCF\\x11\\xE0", "is a workbook (.xls)" + SAVE_AS_CSV),
          new Format(
              "(\\xEF\\xBB\\xBF)?\\s*(?i:<\\?xml|<html|<!doctype html|<table)",
              "is XML or a web page; open it as a spreadsheet and export it as CSV"),
          new Format(
              "PAR1([\\x00-\\x08\\x0E-\\x1F]|.*\\x00)",
              "is a Parquet file; export it as CSV, for example with"
                  + " pandas.read_parquet(FILE).to_csv('table.csv', index=False)"),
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
