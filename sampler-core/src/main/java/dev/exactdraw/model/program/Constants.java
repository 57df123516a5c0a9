package dev.exactdraw.model.program;

import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what needs no run, and finds the constants that every run would fail on. */
final class Constants {
  private Constants() {}

  /** The node's value or its failure, if all its operands are constants. */
  static Node folded(Node node) {
    if (!areConstant(node.operands())) {
      return node;
    }
    try {
      return new Node.Constant(node.evaluate(new Frame(0)).shortened());
    } catch (TextException e) {
      return new Node.Failure(e);
    }
  }

  static boolean areConstant(List<Node> nodes) {
    return nodes.stream()
        .allMatch(node -> node instanceof Node.Constant || node instanceof Node.Failure);
  }

  /** The first failure that lies in no branch, and in no sum that may be empty. */
  static @Nullable TextException certainFailure(Node node) {
    if (node instanceof Node.Failure failure) {
      return failure.reason();
    }
    boolean guards = node instanceof Node.If || node instanceof Node.Sum;
    for (Node operand : guards ? node.operands().subList(0, 1) : node.operands()) {
      TextException found = certainFailure(operand);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
