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
 * @param headerCells how many cells the header has, or 0 while that is not known
 */
public record DelimitedLayout(
    String encoding, char delimiter, Quoting quoting, long firstDataLine, int headerCells)
    implements Layout {
  @Override
  public RawRows open(InputFile file, @Nullable MessageDigest digest) {
    return new DelimitedRows(
        file.name(), new TextInput(file, Charset.forName(encoding), digest), this);
  }

  @Override
  public String signature() {
    boolean usual = quoting == Quoting.PRESUMED || quoting == Quoting.DOUBLE;
    return encoding + ' ' + (int) delimiter + ' ' + firstDataLine + (usual ? "" : " " + quoting);
  }
}
