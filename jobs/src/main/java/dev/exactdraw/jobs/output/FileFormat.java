package dev.exactdraw.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.jobs.output.typed.Field;
import dev.exactdraw.jobs.output.typed.TypedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a name's ending asks for.
 *
 * @param ending as it is in the name, in lower case, or "" for none that is known
 */
record FileFormat(String ending) {
  static final FileFormat NONE = new FileFormat("");

  private static final Pattern ENDING =
      Pattern.compile("\\.(?:(?:csv|tsv|jsonl|ndjson)(?:\\.gz)?|parquet)(?=/*$)");

  static FileFormat of(String name) {
    Matcher found = ENDING.matcher(name.toLowerCase(Locale.ROOT));
    return found.find() ? new FileFormat(found.group()) : NONE;
  }

  /** Whether it is a job's own rows, as they are. */
  boolean isPlain() {
    return !isTyped() && !isPacked();
  }

  boolean isTyped() {
    return ending.matches("\\.(parquet|jsonl|ndjson).*");
  }

  private boolean isPacked() {
    return ending.endsWith(".gz");
  }

  /** No spreadsheet opens a typed file, so its texts need no apostrophe. */
  RowFormat rows(boolean raw) {
    return new RowFormat(ending.startsWith(".tsv") ? '\t' : ',', raw || isTyped());
  }

  /** Starts a file. {@code fields} are needed only for a typed one. */
  TableFile start(OutputStream out, List<String> header, List<Field> fields, RowFormat rows)
      throws IOException {
    GZIPOutputStream packed = isPacked() ? new GZIPOutputStream(out, 1 << 16) : null;
    OutputStream to = packed != null ? packed : out;
    if (!isTyped()) {
      to.write((rows.line(header) + '\n').getBytes(UTF_8));
      return new TableFile(to, null, rows, packed);
    }
    TypedWriter typed =
        ending.equals(".parquet")
            ? TypedWriter.ofParquet(to, fields)
            : TypedWriter.ofJsonLines(to, fields);
    return new TableFile(to, typed, rows, packed);
  }

  /** A file that is being written. Its stream is left open. */
  record TableFile(
      OutputStream out,
      @Nullable TypedWriter typed,
      RowFormat rows,
      @Nullable GZIPOutputStream packed) {
    void write(Block block) throws IOException {
      if (typed == null) {
        out.write(block.text());
        return;
      }
      for (List<String> cells : rows.split(new String(block.text(), UTF_8))) {
        typed.write(cells);
      }
    }

    void finish() throws IOException {
      if (typed != null) {
        typed.finish();
      }
      if (packed != null) {
        packed.finish();
      }
    }
  }
}
