package dev.exactdraw.model.run;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.value.BinaryOperation;
import dev.exactdraw.model.value.ExactSum;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.UnaryOperation;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.Ball;
import java.util.List;
import java.util.function.Predicate;

/** A checked expression. One that fails throws a {@link TextException} with its place. */
public sealed interface Node
    permits Node.Constant,
        Node.Failure,
        Node.Variable,
        Node.Cell,
        Node.Time,
        Node.Unary,
        Node.Binary,
        Node.If,
        Node.Sum,
        Draw {
  Value evaluate(Frame frame);

  default List<Node> operands() {
    return List.of();
  }

  /** Whether this node, or any below it, passes the test. */
  default boolean holds(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node operand : operands()) {
      if (operand.holds(test)) {
        return true;
      }
    }
    return false;
  }

  /** A value that needs no run. */
  record Constant(Value value) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return value;
    }
  }

  /** A constant that has no value, such as 1/0. It is a mistake only where it is reached. */
  record Failure(TextException reason) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      throw reason;
    }
  }

  /** A variable that has a value by now. */
  record Variable(int slot) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return frame.variable(slot);
    }
  }

  /** A cell of the row. */
  record Cell(int slot) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return frame.cell(slot);
    }
  }

  /** The exact time. */
  record Time() implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return frame.time();
    }
  }

  /** A function of one value. */
  record Unary(int at, UnaryOperation operation, Node operand) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      try {
        return operation.apply(operand.evaluate(frame));
      } catch (IllegalArgumentException e) {
        throw TextException.at(at, e);
      }
    }

    @Override
    public List<Node> operands() {
      return List.of(operand);
    }
  }

  /** A function of two, of which the left is worked out first. */
  record Binary(int at, BinaryOperation operation, Node left, Node right) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      try {
        return operation.apply(left.evaluate(frame), right.evaluate(frame));
      } catch (IllegalArgumentException e) {
        throw TextException.at(at, e);
      }
    }

    @Override
    public List<Node> operands() {
      return List.of(left, right);
    }
  }

  /** The condition gives 1 or 0. */
  record If(Node condition, Node then, Node otherwise) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      return (holdsIn(frame) ? then : otherwise).evaluate(frame);
    }

    public boolean holdsIn(Frame frame) {
      return condition.evaluate(frame).smallCount() != 0;
    }

    @Override
    public List<Node> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** So many terms, each rounded as it would be stored. */
  record Sum(int at, Node count, Node term) implements Node {
    @Override
    public Value evaluate(Frame frame) {
      try {
        ExactSum sum = new ExactSum();
        for (int left = frame.takeTerms(count.evaluate(frame)); left > 0; left--) {
          Ball.checkInterruption();
          sum.add(Rounding.stored(term.evaluate(frame)));
        }
        return Value.of(sum.total());
      } catch (IllegalArgumentException e) {
        throw TextException.at(at, e);
      }
    }

    @Override
    public List<Node> operands() {
      return List.of(count, term);
    }
  }
}
