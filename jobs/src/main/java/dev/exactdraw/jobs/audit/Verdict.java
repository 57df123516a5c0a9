package dev.exactdraw.jobs.audit;

import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins the tests into PASS or FAIL. The statistical tests share the false-alarm rate equally. The
 * test for impossible values needs no share, since a right sampler never fails it.
 */
final class Verdict {
  private static final double LEAST_SHOWN = 1e-20;

  private final Tally.Counts counts;
  private final double falseAlarmRate;
  private final Map<String, Finding> findings = new LinkedHashMap<>();

  Verdict(Tally.Counts counts, double falseAlarmRate) {
    this.counts = counts;
    this.falseAlarmRate = falseAlarmRate;
    if (counts.possible() > 0) {
      FitTests tests = new FitTests(counts);
      findings.put("fit", tests.body());
      findings.put("frequencies", tests.frequencies());
      findings.put("lower tail", tests.lowerTail());
      findings.put("upper tail", tests.upperTail());
      Order order = counts.order();
      if (order != null) {
        findings.put("order", order.finding());
      }
      findings.replaceAll((test, finding) -> finding.times(findings.size()));
    }
  }

  boolean passed() {
    return failedTests().isEmpty();
  }

  List<String> failedTests() {
    List<String> failed = new ArrayList<>();
    if (counts.impossible() > 0) {
      failed.add("impossible values");
    }
    findings.forEach(
        (test, finding) -> {
          if (fails(finding)) {
            failed.add(test);
          }
        });
    return failed;
  }

  /** The verdict in words. {@code place} names what a value's place counts: a line, or a draw. */
  Facts describe(String lawText, String place) {
    String values = Figures.count(counts.possible() + counts.impossible(), "value");
    Facts facts =
        new Facts(
            passed()
                ? "PASS: no departure from " + lawText + " in " + values
                : "FAIL: departure from %s in %s: %s"
                    .formatted(lawText, values, String.join(", ", failedTests())));
    Tally.Impossible first = counts.firstImpossible();
    facts.add(
        "impossible values",
        first == null
            ? "none"
            : "%s that the law cannot give; the first is %s, at %s %d"
                .formatted(Figures.count(counts.impossible()), first.text(), place, first.place()));
    findings.forEach((test, finding) -> facts.add(test, describe(finding)));
    return facts.add(
        "false-alarm rate",
        "at most " + Figures.rounded(falseAlarmRate) + " for all tests together");
  }

  private String describe(Finding finding) {
    if (!fails(finding)) {
      return "ok";
    }
    // Raised a little, so that rounding for display cannot show less than the bound.
    String chance = Figures.rounded(Math.max(LEAST_SHOWN, 1.01 * finding.pValue()));
    return finding.description() + " (p < " + chance + ")";
  }

  private boolean fails(Finding finding) {
    return finding.pValue() <= falseAlarmRate;
  }
}
