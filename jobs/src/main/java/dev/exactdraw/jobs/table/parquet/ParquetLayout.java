package dev.exactdraw.jobs.table.parquet;

import dev.exactdraw.jobs.table.file.InputFile;
import dev.exactdraw.jobs.table.file.Layout;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Parquet file says all about itself. */
public record ParquetLayout() implements Layout {
  private static final Pattern START =
      Pattern.compile("PAR1([\\x00-\\x08\\x0E-\\x1F]|.*\\x00)", Pattern.DOTALL);

  public static boolean isOne(InputFile file) {
    return START.matcher(file.head()).lookingAt();
  }

  @Override
  public ParquetRows open(InputFile file, @Nullable MessageDigest digest) {
    return new ParquetRows(file, digest);
  }

  @Override
  public String signature() {
    return "parquet";
  }
}
