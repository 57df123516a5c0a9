package dev.exactdraw.jobs.table.delimited;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.file.TextInput;
import dev.exactdraw.jobs.table.raw.RawRows;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * The layout of delimited text.
 *
 * @param encoding the name of its character set
 * @param delimiter what comes between cells
 * @param firstDataLine the first line at which a data row can start
 */
public record DelimitedLayout(String encoding, char delimiter, long firstDataLine)
    implements Layout {
  @Override
  public RawRows open(InputFile file, @Nullable MessageDigest digest) {
    TextInput text = new TextInput(file, Charset.forName(encoding), digest);
    return new DelimitedRows(file.name(), text, delimiter, firstDataLine);
  }

  @Override
  public String signature() {
    return encoding + ' ' + (int) delimiter + ' ' + firstDataLine;
  }
}
