package dev.exactdraw.jobs.audit;

import dev.exactdraw.distribution.Distribution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Chooses where to cut a law into cells: at every value if it is narrow, and otherwise into cells
 * of similar mass that shrink geometrically in the tails. The cuts depend on the law alone, never
 * on the values under test. They need not be exact quantiles, so a few hundred evaluations of the
 * CDF serve a law of any width.
 */
final class Cuts {
  private static final int BITS = 44;
  private static final double OUTERMOST_MASS = 0x1p-32;
  private static final double CELL_MASS = 1.0 / 128;
  private static final BigInteger NARROW = BigInteger.valueOf(1024);

  private final Distribution law;
  private final NavigableMap<BigInteger, Double> cdf = new TreeMap<>();

  private Cuts(Distribution law) {
    this.law = law;
  }

  /** Ascending cuts, at least two; each is the last value of a cell. */
  static List<BigInteger> of(Distribution law) {
    Cuts cuts = new Cuts(law);
    BigInteger origin = law.lowerBound().orElse(BigInteger.ZERO);
    cuts.split(origin, cuts.gallop(origin, -1), cuts.gallop(origin, 1));
    return cuts.select();
  }

  private double at(BigInteger x) {
    return cdf.computeIfAbsent(x, unused -> Math.scalb(law.phi(x, BITS).doubleValue(), -BITS));
  }

  /** Walks out until almost no mass is left beyond, gaining a quarter more digits at each step. */
  private BigInteger gallop(BigInteger origin, int direction) {
    for (int bits = 0; ; bits += 1 + bits / 4) {
      BigInteger x = origin.add(BigInteger.valueOf(direction).shiftLeft(bits));
      if ((direction < 0 ? at(x) : 1 - at(x)) <= OUTERMOST_MASS) {
        return x;
      }
    }
  }

  /** Bisects until each gap between evaluated points is one value or light enough for a cell. */
  private void split(BigInteger origin, BigInteger first, BigInteger last) {
    BigInteger from = first;
    while (!from.equals(last)) {
      BigInteger to = cdf.higherKey(from);
      if (to.subtract(from).equals(BigInteger.ONE) || fitsOneCell(at(from), at(to))) {
        from = to;
      } else {
        at(origin.add(middle(from.subtract(origin), to.subtract(origin))));
      }
    }
  }

  /**
   * The middle in digits where the ends differ much in size, so that heavy tails take few steps.
   */
  private static BigInteger middle(BigInteger from, BigInteger to) {
    if (from.signum() == to.signum() && Math.abs(to.bitLength() - from.bitLength()) > 3) {
      return BigInteger.valueOf(to.signum()).shiftLeft((to.bitLength() + from.bitLength()) / 2);
    }
    return from.add(to).shiftRight(1);
  }

  /** In a tail, a cell holds no more than all that lies beyond it. */
  private static boolean fitsOneCell(double from, double to) {
    double beyond = Math.max(OUTERMOST_MASS, Math.min(from, 1 - to));
    return to - from <= Math.min(CELL_MASS, beyond);
  }

  private List<BigInteger> select() {
    BigInteger first = cdf.firstKey();
    BigInteger last = cdf.lastKey();
    for (Map.Entry<BigInteger, Double> point : cdf.entrySet()) {
      if (point.getValue() <= OUTERMOST_MASS) {
        first = point.getKey();
      } else if (1 - point.getValue() <= OUTERMOST_MASS) {
        last = point.getKey();
        break;
      }
    }
    List<BigInteger> cuts = new ArrayList<>(List.of(first));
    if (last.subtract(first).compareTo(NARROW) <= 0) {
      for (BigInteger x = first; !x.equals(last); ) {
        x = x.add(BigInteger.ONE);
        cuts.add(x);
      }
      return cuts;
    }
    for (BigInteger x : cdf.subMap(first, false, last, false).keySet()) {
      if (!fitsOneCell(at(cuts.get(cuts.size() - 1)), at(cdf.higherKey(x)))) {
        cuts.add(x);
      }
    }
    cuts.add(last);
    return cuts;
  }
}
