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
 * @param hasNonNumbers whether it has NaN or an infinity, whose rows release 0.1.0 rejected
 */
public record JsonLayout(String encoding, List<String> known, boolean hasNonNumbers)
    implements Layout {
  @Override
  public JsonRows open(InputFile file, @Nullable MessageDigest digest) {
    return new JsonRows(file.name(), new TextInput(file, Charset.forName(encoding), digest), known);
  }

  /** As for delimited text from line 1, with a delimiter that none can have. */
  @Override
  public String signature() {
    return encoding + " 0 1" + (hasNonNumbers ? " NaN" : "");
  }
}
