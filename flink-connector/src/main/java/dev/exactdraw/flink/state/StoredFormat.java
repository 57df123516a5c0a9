package dev.exactdraw.flink.state;

import dev.exactdraw.internal.Internal;

/** The version of everything that the connector writes to a checkpoint. */
@Internal
public final class StoredFormat {
  public static final int VERSION = 1;

  private StoredFormat() {}

  /** Refuses a version that this release cannot read. */
  public static void check(int storedVersion) {
    if (storedVersion != VERSION) {
      throw new StreamRefusedException(
          "The stored exactdraw state has format version "
              + storedVersion
              + ", but this release reads version "
              + VERSION
              + ". Restore it with the release that wrote it, or a later one.");
    }
  }
}
