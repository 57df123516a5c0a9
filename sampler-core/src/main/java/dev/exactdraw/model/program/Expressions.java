package dev.exactdraw.model.program;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.OpenLaw;
import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.model.run.Draw;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.value.BinaryOperation;
import dev.exactdraw.model.value.UnaryOperation;
import dev.exactdraw.model.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Checks expressions, and turns them into nodes. */
final class Expressions {
  private static final int MOST_DEPTH = 400;
  private static final Node TRUE = new Node.Constant(Value.ONE);
  private static final Node FALSE = new Node.Constant(Value.ZERO);

  private final String text;
  private final Scope scope;
  private int drawSites;
  private int depth;

  Expressions(String text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  int drawSites() {
    return drawSites;
  }

  Node number(Syntax syntax) {
    Typed typed = any(syntax);
    if (typed.text()) {
      throw new TextException(
          syntax.at(), "expected a number, but this is a text, which has only == and !=");
    }
    return typed.node();
  }

  Typed any(Syntax syntax) {
    if (syntax instanceof Syntax.Known known) {
      return new Typed(new Node.Constant(Value.of(known.value()).shortened()), false);
    }
    if (syntax instanceof Syntax.Text quoted) {
      return new Typed(new Node.Constant(Value.ofText(quoted.text())), true);
    }
    if (syntax instanceof Syntax.Name name) {
      return scope.read(name);
    }
    if (syntax instanceof Syntax.Column column) {
      return scope.cell(column, false);
    }
    if (syntax instanceof Syntax.Call call) {
      if (++depth > MOST_DEPTH) {
        throw tooDeep(call);
      }
      Typed result = call(call);
      depth--;
      return result;
    }
    throw new TextException(
        syntax.at(),
        syntax instanceof Syntax.Infinity
            ? "a number must be finite: inf can only be an end of truncate or clamp, or mask a score"
            : "only the arguments of a law have names or labels. To compare, write ==");
  }

  private static TextException tooDeep(Syntax.Call call) {
    return new TextException(
        call.at(),
        "the expression is past the limit of %s operations within or after each other: assign a part of it to a variable"
            .formatted(MOST_DEPTH));
  }

  private Typed call(Syntax.Call call) {
    if (Catalogue.BUILT_IN.byName().containsKey(call.name())) {
      return draw(call);
    }
    List<Syntax> arguments = Functions.arguments(call);
    return switch (call.name()) {
      case "if" -> choice(arguments);
      case "==", "!=" -> new Typed(equality(call), false);
      default -> new Typed(function(call, arguments), false);
    };
  }

  private Node function(Syntax.Call call, List<Syntax> arguments) {
    Syntax first = arguments.get(0);
    return switch (call.name()) {
      case "and" -> branch(truth(first), truth(arguments.get(1)), FALSE);
      case "or" -> branch(truth(first), TRUE, truth(arguments.get(1)));
      case "sum" ->
          Constants.folded(new Node.Sum(call.at(), number(first), number(arguments.get(1))));
      default -> arguments.size() == 1 ? unary(call, number(first)) : chain(call, arguments);
    };
  }

  private static Node unary(Syntax.Call call, Node operand) {
    UnaryOperation operation = Functions.UNARY.get(call.name());
    return operation == null
        ? operand
        : Constants.folded(new Node.Unary(call.at(), operation, operand));
  }

  private Node chain(Syntax.Call call, List<Syntax> arguments) {
    if (arguments.size() == 1) {
      return number(arguments.get(0));
    }
    // Only min and max take more than two, and halves keep their tree shallow.
    int half = arguments.size() / 2;
    return binary(
        call,
        chain(call, arguments.subList(0, half)),
        chain(call, arguments.subList(half, arguments.size())));
  }

  private static Node binary(Syntax.Call call, Node left, Node right) {
    BinaryOperation operation = Objects.requireNonNull(Functions.BINARY.get(call.name()));
    return Constants.folded(new Node.Binary(call.at(), operation, left, right));
  }

  private Node truth(Syntax condition) {
    return Constants.folded(
        new Node.Unary(condition.at(), UnaryOperation.TRUTH, number(condition)));
  }

  private static Node branch(Node condition, Node then, Node otherwise) {
    if (condition instanceof Node.Constant known) {
      return known.value().signum() != 0 ? then : otherwise;
    }
    return condition instanceof Node.Failure ? condition : new Node.If(condition, then, otherwise);
  }

  private Typed choice(List<Syntax> arguments) {
    Node condition = truth(arguments.get(0));
    Typed then = any(arguments.get(1));
    Typed otherwise = any(arguments.get(2));
    if (then.text() != otherwise.text()) {
      throw new TextException(
          arguments.get(2).at(),
          "both branches of if must be numbers, or both texts. A column is a number here");
    }
    return new Typed(branch(condition, then.node(), otherwise.node()), then.text());
  }

  /** A column is a text where the other side is one. */
  private Node equality(Syntax.Call call) {
    Syntax first = call.arguments().get(0);
    Syntax second = call.arguments().get(1);
    Typed left;
    Typed right;
    if (first instanceof Syntax.Column column && !(second instanceof Syntax.Column)) {
      right = any(second);
      left = scope.cell(column, right.text());
    } else {
      left = any(first);
      right =
          second instanceof Syntax.Column column ? scope.cell(column, left.text()) : any(second);
    }
    if (left.text() != right.text()) {
      throw new TextException(call.at(), "this compares a text with a number");
    }
    return binary(call, left.node(), right.node());
  }

  private Typed draw(Syntax.Call call) {
    scope.allowDraw(call.at());
    OpenLaw law = new OpenLaw(text, Catalogue.BUILT_IN, call);
    List<Node> operands = new ArrayList<>();
    for (Syntax operand : law.operands()) {
      operands.add(number(operand));
    }
    try {
      OpenLaw known =
          law.knowing(
              i ->
                  operands.get(i) instanceof Node.Constant constant
                      ? constant.value().real()
                      : null);
      return new Typed(new Draw(call.at(), drawSites++, known, operands), law.hasLabels());
    } catch (TextException e) {
      return new Typed(new Node.Failure(e), law.hasLabels());
    }
  }
}
