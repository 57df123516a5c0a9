package dev.exactdraw.jobs.table.json;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import dev.exactdraw.jobs.table.file.TextInput;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout of JSON Lines.
 *
 * @param encoding the name of its character set
 * @param known the columns of the earlier files of its folder
 * @param takesNaN whether a line with NaN or an infinity is a good one
 */
public record JsonLayout(String encoding, List<String> known, boolean takesNaN) implements Layout {
  @Override
  public JsonRows open(InputFile file, @Nullable MessageDigest digest) {
    return new JsonRows(
        file.name(), new TextInput(file, Charset.forName(encoding), digest), known, takesNaN);
  }

  /** As for delimited text from line 1, with a delimiter that none can have. */
  @Override
  public String signature() {
    return encoding + " 0 1";
  }
}
