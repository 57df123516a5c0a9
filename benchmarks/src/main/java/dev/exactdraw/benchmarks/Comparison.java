package dev.exactdraw.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** One row of the results: a time beside its peer's. A target of NaN is none. */
record Comparison(String work, double nanos, String peer, double peerNanos, double target) {
  static void print(List<Comparison> rows) {
    System.out.println("| Work | ns | Peer | Its ns | Ratio | At most |");
    System.out.println("|---|--:|---|--:|--:|--:|");
    for (Comparison row : rows) {
      double ratio = row.nanos / row.peerNanos;
      String verdict =
          Double.isNaN(row.target)
              ? ""
              : digits(row.target) + (ratio <= row.target ? "" : ", missed");
      System.out.println(
          String.join(
              " | ",
              "| " + row.work,
              digits(row.nanos),
              row.peer,
              digits(row.peerNanos),
              digits(ratio),
              verdict + " |"));
    }
    System.out.println();
  }

  static String digits(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
