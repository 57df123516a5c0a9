package dev.exactdraw.jobs.csv;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of a file are, and how they are split.
 *
 * @param encoding the name of its character set
 * @param delimiter what comes between cells, or {@link #JSON_LINES}
 * @param firstDataLine the first line at which a data row can start
 */
record Layout(String encoding, char delimiter, long firstDataLine) implements Serializable {
  static final char JSON_LINES = 0;

  boolean isJson() {
    return delimiter == JSON_LINES;
  }

  RawRows open(InputFile file, @Nullable MessageDigest digest) {
    TextInput text = new TextInput(file, Charset.forName(encoding), digest);
    return isJson()
        ? new JsonRows(file.name(), text)
        : new DelimitedRows(file.name(), text, delimiter, firstDataLine);
  }
}
