package dev.exactdraw.jobs.table.file;

import dev.exactdraw.jobs.table.raw.RawRows;
import java.io.Serializable;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Where the rows of a file are, and how they are split. Each format has its own. */
public interface Layout extends Serializable {
  /** Opens the data rows, and feeds the whole content to the digest, if there is one. */
  RawRows open(InputFile file, @Nullable MessageDigest digest);

  /** A text that differs between layouts. Manifests store a hash of it, so it must not change. */
  String signature();
}
