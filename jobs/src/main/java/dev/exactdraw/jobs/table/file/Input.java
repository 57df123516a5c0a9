package dev.exactdraw.jobs.table.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of one table, in order.
 *
 * @param name what messages call it
 * @param header a file that names the columns of the others, which then have no header
 */
public record Input(String name, List<InputFile> files, @Nullable InputFile header) {
  /** In a folder of a job's parts, the hidden file that has their header. */
  public static final String HEADER_FILE = ".exactdraw-header";

  public static Input of(InputFile file) {
    return new Input(file.name(), List.of(file), null);
  }
}
