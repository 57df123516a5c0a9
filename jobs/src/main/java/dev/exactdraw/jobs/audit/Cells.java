package dev.exactdraw.jobs.audit;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.grid.DoubleGrid;
import dev.exactdraw.internal.Excerpt;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A law cut into consecutive cells with certified masses. The first and last are open-ended. */
final class Cells {
  private static final int MAX_SHOWN_DIGITS = 40;
  private static final BigInteger GREATEST_DOUBLE = BigInteger.valueOf(DoubleGrid.INFINITY - 1);

  private final Distribution law;
  private final List<BigInteger> cuts;

  /** The level of the CDF below each cell, and after the last. */
  private final List<BigInteger> levels = new ArrayList<>();

  Cells(Distribution law) {
    this.law = law;
    cuts = Cuts.of(law);
    levels.add(BigInteger.ZERO);
    cuts.forEach(cut -> levels.add(Probability.level(law, cut)));
    levels.add(Probability.CERTAIN);
  }

  Distribution law() {
    return law;
  }

  int size() {
    return cuts.size() + 1;
  }

  int indexOf(BigInteger x) {
    int found = Collections.binarySearch(cuts, x);
    return found >= 0 ? found : -found - 1;
  }

  /** The least x of any cell but the first. */
  BigInteger least(int cell) {
    return cuts.get(cell - 1).add(BigInteger.ONE);
  }

  /** The greatest x of any cell but the last. */
  BigInteger greatest(int cell) {
    return cuts.get(cell);
  }

  /** The mass of cells {@code first} to {@code last}, both included. */
  Probability mass(int first, int last) {
    return Probability.between(levels.get(first), levels.get(last + 1));
  }

  /** Completes "values …", for cells {@code first} to {@code last}. */
  String describe(int first, int last) {
    if (first == 0) {
      return "of " + show(greatest(last)) + " or less";
    }
    if (last == size() - 1) {
      return "of " + show(least(first)) + " or more";
    }
    return least(first).equals(greatest(last))
        ? "equal to " + show(least(first))
        : "from " + show(least(first)) + " to " + show(greatest(last));
  }

  /** A cut may lie past the finite doubles, and then shows as the last of them. */
  BigDecimal value(BigInteger x) {
    return law.valueOf(law.hasStep() ? x : x.min(GREATEST_DOUBLE).max(GREATEST_DOUBLE.negate()));
  }

  /** The value of x as the user's file would have it. */
  String show(BigInteger x) {
    if (!law.labels().isEmpty()) {
      int index = Math.max(0, Math.min(x.intValue(), law.labels().size() - 1));
      return '"' + Excerpt.of(law.labels().get(index)) + '"';
    }
    if (!law.hasStep()) {
      return law.textOf(value(x));
    }
    BigDecimal value = value(x);
    return value.precision() <= MAX_SHOWN_DIGITS
        ? value.toPlainString()
        : "about " + value.round(new MathContext(6));
  }
}
