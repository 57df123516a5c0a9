package dev.exactdraw.jobs.claims;

import dev.exactdraw.bits.Key;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.input.TemplateOption;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Turns each row of the input into the years of its policy. */
record Portfolio(
    TemplateOption<Distribution> frequency,
    TemplateOption<Distribution> severity,
    TemplateOption<BigDecimal> deductible,
    @Nullable TemplateOption<BigDecimal> limit,
    long years)
    implements RowParser<PolicyYear> {

  static Distribution checkFrequency(Distribution law) {
    if (!checkNumbers(law).hasStep()) {
      throw new IllegalArgumentException(
          "the law gives doubles, but a number of claims needs step 1");
    }
    if (law.step().compareTo(BigDecimal.ONE) != 0) {
      throw new IllegalArgumentException(
          "the step is " + law.step().toPlainString() + ", but a number of claims needs step 1");
    }
    if (law.lowerBound().filter(least -> least.signum() >= 0).isEmpty()) {
      throw new IllegalArgumentException(
          "a number of claims must be at least 0; put the law in truncate(..., low=0)");
    }
    return law;
  }

  static Distribution checkNumbers(Distribution law) {
    if (!law.labels().isEmpty()) {
      throw new IllegalArgumentException("the law gives labels, but must give numbers");
    }
    return law;
  }

  static BigDecimal checkAmount(Real amount) {
    return amount
        .toDecimal()
        .filter(decimal -> decimal.signum() >= 0)
        .map(BigDecimal::stripTrailingZeros)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the amount is " + amount + ", but must be a terminating decimal, at least 0"));
  }

  @Override
  public RowRecords<PolicyYear> parse(Row row, Key policy) {
    String frequencyNumbers = frequency.read(row);
    String severityNumbers = severity.read(row);
    String deductibleNumbers = deductible.read(row);
    String limitNumbers = limit == null ? "" : limit.read(row);
    return RowRecords.of(
        years,
        (year, position) ->
            new PolicyYear(
                policy, year, frequencyNumbers, severityNumbers, deductibleNumbers, limitNumbers));
  }

  Policy policy(PolicyYear request) {
    return new Policy(
        frequency.bind(request.frequencyNumbers()),
        severity.bind(request.severityNumbers()),
        deductible.bind(request.deductibleNumbers()),
        limit == null ? null : limit.bind(request.limitNumbers()));
  }
}
