package dev.exactdraw.jobs.audit;

import java.util.Comparator;
import java.util.List;

/** What was seen, and a bound on the chance of something so extreme. */
record Finding(double pValue, String description) {
  /** The union bound: the least p-value, times the number that it is the least of. */
  static Finding worst(List<Finding> findings) {
    return findings.stream()
        .min(Comparator.comparingDouble(Finding::pValue))
        .orElseThrow()
        .times(findings.size());
  }

  Finding times(int comparisons) {
    return new Finding(Math.min(1, pValue * comparisons), description);
  }
}
