package dev.exactdraw.benchmarks.everyday;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/** A template with one hole, and a typical value for it. */
record EverydayLaw(String template, double typical, boolean whole) {

  static List<EverydayLaw> all() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(EverydayLaw.class.getResourceAsStream("/everyday-speed.tsv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              cells ->
                  new EverydayLaw(cells[0], Double.parseDouble(cells[1]), !cells[1].contains(".")))
          .toList();
    }
  }

  /** Within 5% of the typical value, with all its digits unless it must be an integer. */
  double vary(SplittableRandom random) {
    double value = typical * random.nextDouble(0.95, 1.05);
    return whole ? Math.rint(value) : value;
  }

  @Override
  public String toString() {
    return template.replace("?", BigDecimal.valueOf(typical).stripTrailingZeros().toPlainString());
  }
}
