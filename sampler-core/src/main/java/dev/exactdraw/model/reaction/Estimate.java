package dev.exactdraw.model.reaction;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.value.BinaryOperation;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.DoubleDouble;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * An expression in plain doubles, with a proved error: the true value is within {@code error}·u·|v|
 * of the result v, where u = 2^-53. NaN says nothing. Results are 0 or within 2^±300, so nothing
 * underflows, and errors are at most 2^20, so a factor of 1.001 covers all terms of second order.
 */
abstract class Estimate {
  private static final double SLACK = 1.001;
  private static final double MOST_ERROR = 0x1p20;
  private static final int MOST_FACTORS = 8;

  /** That of the last result. */
  double error;

  abstract double in(Counts counts);

  /** Forgets what only holds within one span. */
  void reset() {}

  /** {@code moving} are the variables that events change. */
  static Estimate of(Node node, BitSet moving) {
    if (!moves(node, moving)) {
      return new Steady(node);
    }
    List<Integer> factors = new ArrayList<>();
    Node rest = without(node, moving, factors);
    if (factors.size() <= MOST_FACTORS && !moves(rest, moving)) {
      return new Monomial(new Steady(rest), factors.stream().mapToInt(slot -> slot).toArray());
    }
    if (node instanceof Node.Binary binary && Pair.KNOWN.contains(binary.operation())) {
      return new Pair(binary.operation(), of(binary.left(), moving), of(binary.right(), moving));
    }
    return node instanceof Node.If choice
        ? new Choice(choice, of(choice.then(), moving), of(choice.otherwise(), moving))
        : new Exact(node);
  }

  private static boolean moves(Node node, BitSet moving) {
    return node.holds(
        part -> part instanceof Node.Variable variable && moving.get(variable.slot()));
  }

  /** Takes the counts out of a product, and puts 1 in their places. */
  private static Node without(Node node, BitSet moving, List<Integer> factors) {
    if (node instanceof Node.Variable variable && moving.get(variable.slot())) {
      factors.add(variable.slot());
      return new Node.Constant(Value.ONE);
    }
    if (node instanceof Node.Binary both
        && (both.operation() == BinaryOperation.MULTIPLY
            || both.operation() == BinaryOperation.DIVIDE)) {
      Node left = without(both.left(), moving, factors);
      Node right =
          both.operation() == BinaryOperation.MULTIPLY
              ? without(both.right(), moving, factors)
              : both.right();
      return new Node.Binary(both.at(), both.operation(), left, right);
    }
    return node;
  }

  final double result(double value, double newError) {
    error = newError * SLACK;
    double size = Math.abs(value);
    return ((size > 0x1p-300 && size < 0x1p300) || size == 0) && error <= MOST_ERROR
        ? value
        : Double.NaN;
  }

  /** The double of an exact number. */
  final double near(Value value) {
    long count = value.smallCount();
    if (count >= 0 && count < 1L << 53) {
      return result((double) count, 0);
    }
    DoubleDouble number = value.real().doubleDouble();
    double doubt = Math.abs(number.lo()) + number.radius();
    return result(number.hi(), doubt == 0 ? 0 : 0x1p53 * doubt / Math.abs(number.hi()));
  }

  /** Works a part out exactly. If that fails, so will the rate, in the order of the definition. */
  static class Exact extends Estimate {
    private final Node node;

    Exact(Node node) {
      this.node = node;
    }

    @Override
    double in(Counts counts) {
      try {
        return near(node.evaluate(counts.frame()));
      } catch (TextException e) {
        return Double.NaN;
      }
    }
  }

  /** A part that no event changes. */
  private static final class Steady extends Exact {
    private final boolean constant;
    private boolean known;
    private double value;

    Steady(Node node) {
      super(node);
      constant =
          !node.holds(
              part ->
                  part instanceof Node.Variable
                      || part instanceof Node.Cell
                      || part instanceof Node.Time);
    }

    @Override
    double in(Counts counts) {
      if (!known) {
        value = super.in(counts);
        known = true;
      }
      return value;
    }

    @Override
    void reset() {
      known &= constant;
    }
  }

  /** A steady number times counts. Each product rounds once. */
  private static final class Monomial extends Estimate {
    private final Steady factor;
    private final int[] slots;

    Monomial(Steady factor, int[] slots) {
      this.factor = factor;
      this.slots = slots;
    }

    @Override
    double in(Counts counts) {
      double coefficient = factor.in(counts);
      long first = counts.get(slots[0]);
      long second = slots.length > 1 ? counts.get(slots[1]) : 1;
      long all = first | second;
      double product = coefficient * (double) first * (double) second;
      for (int i = 2; i < slots.length; i++) {
        long count = counts.get(slots[i]);
        all |= count;
        product *= (double) count;
      }
      int roundings = coefficient == 1 ? slots.length - 1 : slots.length;
      return all >>> 53 == 0 ? result(product, factor.error + roundings) : Double.NaN;
    }

    @Override
    void reset() {
      factor.reset();
    }
  }

  private static final class Pair extends Estimate {
    static final Set<BinaryOperation> KNOWN =
        EnumSet.of(
            BinaryOperation.ADD,
            BinaryOperation.SUBTRACT,
            BinaryOperation.MULTIPLY,
            BinaryOperation.DIVIDE,
            BinaryOperation.MIN,
            BinaryOperation.MAX);

    private final BinaryOperation operation;
    private final Estimate left;
    private final Estimate right;

    Pair(BinaryOperation operation, Estimate left, Estimate right) {
      this.operation = operation;
      this.left = left;
      this.right = right;
    }

    @Override
    double in(Counts counts) {
      double a = left.in(counts);
      double b = right.in(counts);
      return switch (operation) {
        case MULTIPLY -> result(a * b, left.error + right.error + 1);
        case DIVIDE -> result(a / b, left.error + right.error + 1);
        case ADD, SUBTRACT -> {
          double sum = operation == BinaryOperation.ADD ? a + b : a - b;
          yield result(sum, share(spread(a, b), sum) + 1);
        }
        default -> extreme(a, b);
      };
    }

    /** Where the two are well apart, the other's error does not count. */
    private double extreme(double a, double b) {
      boolean first = (operation == BinaryOperation.MIN) == (a < b);
      double value = Double.isNaN(a - b) ? Double.NaN : first ? a : b;
      return Math.abs(a - b) > 0x1p-52 * spread(a, b)
          ? result(value, first ? left.error : right.error)
          : result(value, share(spread(a, b), value));
    }

    private double spread(double a, double b) {
      return Math.abs(a) * left.error + Math.abs(b) * right.error;
    }

    private static double share(double spread, double value) {
      return spread == 0 ? 0 : spread / Math.abs(value);
    }

    @Override
    void reset() {
      left.reset();
      right.reset();
    }
  }

  private static final class Choice extends Estimate {
    private final Node.If node;
    private final Estimate then;
    private final Estimate otherwise;

    Choice(Node.If node, Estimate then, Estimate otherwise) {
      this.node = node;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    double in(Counts counts) {
      try {
        Estimate taken = node.holdsIn(counts.frame()) ? then : otherwise;
        double value = taken.in(counts);
        error = taken.error;
        return value;
      } catch (TextException e) {
        return Double.NaN;
      }
    }

    @Override
    void reset() {
      then.reset();
      otherwise.reset();
    }
  }
}
