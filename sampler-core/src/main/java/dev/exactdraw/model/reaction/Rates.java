package dev.exactdraw.model.reaction;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.RoughLaw;
import dev.exactdraw.family.Categorical;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.value.ExactSum;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The reactions' rates: roughly, in a tree of sums, and exactly when that is asked for. As a law,
 * it is the categorical one of the rates. Sums are made again and never subtracted from, so errors
 * do not build up.
 */
final class Rates implements RoughLaw {
  /** In units of u = 2^-53. A rate whose estimate is worse is worked out exactly. */
  private static final double MOST_ERROR = 32;

  /** Storing moves a number by at most 5·10^-18 of itself. */
  private static final double STORING_ERROR = 0.05;

  private final Reaction[] reactions;
  private final Counts counts;
  private final long[][] needs;
  private final long[][] changes;
  private final Estimate[] estimates;
  private final BitSet[] reads;

  /** For each reaction that has happened, those whose rates it may change. */
  private final int[] @Nullable [] touched;

  private final @Nullable Value[] exact;

  /** Node i has the children 2i and 2i + 1, and rate j is node leaves + j. */
  private final double[] sums;

  /** Turns an exact rate into a rough one. */
  private final Estimate rounded = new Estimate.Exact(new Node.Constant(Value.ZERO));

  private final int leaves;
  private final int depth;

  /** The greatest error of a rate in this span. */
  private double error;

  Rates(List<Reaction> all, Counts counts) {
    this.counts = counts;
    needs = all.stream().map(reaction -> Counts.pairs(reaction.needs())).toArray(long[][]::new);
    changes = all.stream().map(reaction -> Counts.pairs(reaction.changes())).toArray(long[][]::new);
    reactions = all.toArray(Reaction[]::new);
    BitSet moving = new BitSet();
    all.forEach(reaction -> reaction.changes().forEach(change -> moving.set(change.slot())));
    estimates =
        all.stream().map(reaction -> Estimate.of(reaction.rate(), moving)).toArray(Estimate[]::new);
    reads = all.stream().map(Rates::readBy).toArray(BitSet[]::new);
    touched = new int[reactions.length][];
    exact = new Value[reactions.length];
    leaves = Integer.highestOneBit(2 * reactions.length - 1);
    depth = Integer.numberOfTrailingZeros(leaves);
    sums = new double[2 * leaves];
  }

  private static BitSet readBy(Reaction reaction) {
    BitSet slots = new BitSet();
    reaction.needs().forEach(need -> slots.set(need.slot()));
    addVariables(reaction.rate(), slots);
    return slots;
  }

  private static void addVariables(Node node, BitSet slots) {
    if (node instanceof Node.Variable variable) {
      slots.set(variable.slot());
    }
    for (Node operand : node.operands()) {
      addVariables(operand, slots);
    }
  }

  void startSpan() {
    error = 0;
    for (int i = 0; i < reactions.length; i++) {
      estimates[i].reset();
      sums[leaves + i] = estimate(i);
    }
    for (int node = leaves - 1; node > 0; node--) {
      sums[node] = sums[2 * node] + sums[2 * node + 1];
    }
  }

  /** Applies a reaction, and works out again the rates that it touched. */
  void apply(int event) {
    counts.add(changes[event]);
    int[] stale = touched[event];
    for (int i : stale != null ? stale : findTouched(event)) {
      double sum = estimate(i);
      int node = leaves + i;
      for (; node > 1; node >>= 1) {
        sums[node] = sum;
        sum += sums[node ^ 1];
      }
      sums[1] = sum;
    }
  }

  private int[] findTouched(int event) {
    BitSet changed = new BitSet();
    reactions[event].changes().forEach(change -> changed.set(change.slot()));
    int[] found =
        IntStream.range(0, reads.length).filter(i -> reads[i].intersects(changed)).toArray();
    touched[event] = found;
    return found;
  }

  private double estimate(int index) {
    exact[index] = null;
    if (!counts.has(needs[index])) {
      return 0;
    }

    Estimate estimate = estimates[index];
    double rate = estimate.in(counts);
    double rateError = estimate.error;
    if (!(rate >= 0 && rateError <= MOST_ERROR)) {
      rate = rounded.near(exact(index));
      rateError = rounded.error;
    }
    if (rateError > error && rate > 0) {
      error = rateError;
    }
    return rate;
  }

  private Value exact(int index) {
    Value known = exact[index];
    if (known == null) {
      Reaction reaction = reactions[index];
      known =
          counts.has(needs[index])
              ? Reaction.checked(reaction.rateAt(), reaction.rate(), counts.frame())
              : Value.ZERO;
      exact[index] = known;
    }
    return known;
  }

  /** Roughly the sum of the rates. It is 0 only if all are, and NaN if one is past the doubles. */
  double total() {
    return sums[1];
  }

  /** Bounds the error of {@link #total}, and of any node, in units of u times its size. */
  double totalError() {
    return 1.001 * (error + STORING_ERROR + depth);
  }

  BigDecimal exactTotal() {
    ExactSum sum = new ExactSum();
    for (int i = 0; i < reactions.length; i++) {
      sum.add(exact(i));
    }
    return sum.total();
  }

  Distribution exactLaw() {
    Real[] weights = new Real[reactions.length];
    Arrays.setAll(weights, i -> exact(i).real());
    return Categorical.of(weights);
  }

  /** The greatest rate's reaction, to name when there are too many events. */
  Reaction busiest() {
    int busiest = 0;
    for (int i = 1; i < reactions.length; i++) {
      busiest = sums[leaves + i] > sums[leaves + busiest] ? i : busiest;
    }
    return reactions[busiest];
  }

  /**
   * F = A / (A + B) moves by at most F (1 − F) ≤ 1/4 times twice the rates' error. Then A rounds at
   * most 2·depth times, the total depth times, and the quotient twice.
   */
  @Override
  public boolean locate(double u, Cell cell) {
    double target = u * sums[1];
    double below = 0;
    int node = 1;
    while (node < leaves) {
      node *= 2;
      double upTo = below + sums[node];
      if (target >= upTo) {
        below = upTo;
        node++;
      }
    }
    double inverse = 1 / sums[1];
    double radius = 0x1.01p-53 * (0.5 * (error + STORING_ERROR) + 3 * depth + 2);
    return inverse > 0
        && cell.set(node - leaves, below * inverse, (below + sums[node]) * inverse, radius);
  }
}
