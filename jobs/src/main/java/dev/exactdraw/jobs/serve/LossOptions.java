package dev.exactdraw.jobs.serve;

import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** Losses that the user has seen. Each names its loss, so that it cannot hide a later one. */
final class LossOptions {
  @Option(
      names = "--accept-loss",
      paramLabel = "CHECKPOINT",
      description = "Go on after a failed commit, with the number that its message gives.")
  long checkpoint;

  @Option(
      names = "--skip-to",
      split = ",",
      paramLabel = "PARTITION=OFFSET",
      description = "Go on after requests have expired, with the offsets that the message gives.")
  Map<Integer, Long> skipTo = new TreeMap<>();

  /** Refuses to skip a request that can still be answered. */
  void checkSkipsOnly(Map<Integer, Long> trimmedStarts) {
    skipTo.forEach(
        (partition, offset) -> {
          long start = trimmedStarts.getOrDefault(partition, 0L);
          if (offset < 0 || offset > start) {
            throw new IllegalArgumentException(
                "--skip-to is %s for partition %s, but must be from 0 to %s: only deleted offsets"
                        .formatted(offset, partition, start)
                    + " can be skipped");
          }
        });
  }
}
