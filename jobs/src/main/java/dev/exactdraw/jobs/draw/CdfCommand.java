package dev.exactdraw.jobs.draw;

import dev.exactdraw.Distributions;
import dev.exactdraw.distribution.DecimalCdf;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grid.DoubleGrid;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code exactdraw cdf}: certified values of a distribution function. */
@Command(
    name = "cdf",
    description = "Print the probability of a draw at or below each value, one a line.",
    sortOptions = false,
    showEndOfOptionsDelimiterInUsageHelp = true,
    footer = {
      "%nExamples:",
      "  exactdraw cdf 'poisson(3.7)' 0 1 2",
      "  exactdraw cdf 'discrete_laplace(2)' --digits 40 -- -1"
    })
public final class CdfCommand implements Callable<Integer> {
  private static final int DEFAULT_DIGITS = 17;

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?0*\\d{1,4})?");

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIST", description = "See 'exactdraw list'.")
  String distribution;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "VALUE",
      description =
          "Decimals. Each is rounded down to a multiple of the distribution's step, or read as the nearest double if it has none.")
  List<String> values;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Significant digits, right within one unit of the last (default: 17).")
  @Nullable Integer digits;

  @Option(
      names = "--bits",
      paramLabel = "K",
      description = "Print instead the stream format's integer oracle, floor(2^K F + tau).")
  @Nullable Integer bits;

  @Override
  public Integer call() {
    if (digits != null && bits != null) {
      throw new IllegalArgumentException("give --digits or --bits, not both");
    }
    int precision = bits != null ? bits : digits != null ? digits : DEFAULT_DIGITS;

    Distribution law = Distributions.parse(distribution);
    List<BigInteger> points = values.stream().map(value -> place(value, law)).toList();
    PrintWriter out = spec.commandLine().getOut();
    for (BigInteger x : points) {
      out.println(bits != null ? law.phi(x, precision) : DecimalCdf.format(law, x, precision));
    }
    return ExitCode.OK;
  }

  private static BigInteger place(String value, Distribution law) {
    if (!DECIMAL.matcher(value.strip()).matches()) {
      throw new IllegalArgumentException(
          "VALUE is '"
              + value
              + "', but must be a decimal such as 3, -0.25 or 1e19, with an exponent of at most 9999");
    }
    return law.hasStep()
        ? new BigDecimal(value.strip())
            .divide(law.step(), 0, RoundingMode.FLOOR)
            .toBigIntegerExact()
        : BigInteger.valueOf(DoubleGrid.ordinal(Double.parseDouble(value)));
  }
}
