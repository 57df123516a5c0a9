package dev.exactdraw.model.program;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.CompoundText;
import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.model.value.BinaryOperation;
import dev.exactdraw.model.value.UnaryOperation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The operators and functions of a model, by name. */
final class Functions {
  static final Map<String, UnaryOperation> UNARY =
      Map.of(
          "-",
          UnaryOperation.NEGATE,
          "not",
          UnaryOperation.NOT,
          "exp",
          UnaryOperation.EXP,
          "log",
          UnaryOperation.LOG,
          "sqrt",
          UnaryOperation.SQRT,
          "abs",
          UnaryOperation.ABS,
          "floor",
          UnaryOperation.FLOOR,
          "ceil",
          UnaryOperation.CEIL,
          "round",
          UnaryOperation.ROUND);

  static final Map<String, BinaryOperation> BINARY =
      Map.ofEntries(
          Map.entry("+", BinaryOperation.ADD),
          Map.entry("-", BinaryOperation.SUBTRACT),
          Map.entry("*", BinaryOperation.MULTIPLY),
          Map.entry("/", BinaryOperation.DIVIDE),
          Map.entry("^", BinaryOperation.POWER),
          Map.entry("min", BinaryOperation.MIN),
          Map.entry("max", BinaryOperation.MAX),
          Map.entry("mod", BinaryOperation.MOD),
          Map.entry("round", BinaryOperation.ROUND),
          Map.entry("<", BinaryOperation.LESS),
          Map.entry("<=", BinaryOperation.AT_MOST),
          Map.entry(">", BinaryOperation.GREATER),
          Map.entry(">=", BinaryOperation.AT_LEAST),
          Map.entry("==", BinaryOperation.EQUAL),
          Map.entry("!=", BinaryOperation.UNEQUAL));

  private record Call(String arguments, int least, int most) {}

  private static final Call OF_ONE = new Call("v", 1, 1);
  private static final Call OF_SEVERAL = new Call("a, b, ...", 1, Integer.MAX_VALUE);

  private static final Map<String, Call> CALLS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("exp", OF_ONE),
              Map.entry("log", OF_ONE),
              Map.entry("sqrt", OF_ONE),
              Map.entry("abs", OF_ONE),
              Map.entry("floor", OF_ONE),
              Map.entry("ceil", OF_ONE),
              Map.entry("min", OF_SEVERAL),
              Map.entry("max", OF_SEVERAL),
              Map.entry("round", new Call("v, [step]", 1, 2)),
              Map.entry("mod", new Call("a, b", 2, 2)),
              Map.entry("sum", new Call("n, expression", 2, 2)),
              Map.entry("if", new Call("condition, a, b", 3, 3))));

  private static final Map<String, String> ELSEWHERE =
      Map.of(
          "ifelse",
          "if(condition, a, b)",
          "where",
          "if(condition, a, b)",
          "ln",
          "log(v)",
          "log10",
          "log(v) / log(10)",
          "log2",
          "log(v) / log(2)",
          "pow",
          "a ^ b",
          "ceiling",
          "ceil(v)",
          "int",
          "floor(v)",
          "pmin",
          "min(a, b)",
          "pmax",
          "max(a, b)");

  private Functions() {}

  /** Checks the name of a call that is no law, and the number of its arguments. */
  static List<Syntax> arguments(Syntax.Call call) {
    String name = call.name();
    List<Syntax> given = call.arguments();
    Call known = CALLS.get(name);
    if (known == null) {
      if (UNARY.containsKey(name)
          || BINARY.containsKey(name)
          || name.equals("and")
          || name.equals("or")) {
        return given;
      }
      throw new TextException(call.at(), explainUnknown(name));
    }
    if (given.size() < known.least() || given.size() > known.most()) {
      throw new TextException(
          call.at(),
          "expected %s(%s), but found %s argument%s"
              .formatted(name, known.arguments(), given.size(), given.size() == 1 ? "" : "s"));
    }
    return name.equals("round")
            && given.size() == 2
            && given.get(1) instanceof Syntax.Named step
            && step.name().equals("step")
        ? List.of(given.get(0), step.value())
        : given;
  }

  private static String explainUnknown(String name) {
    if (name.equals("multinomial")) {
      return "multinomial gives several counts, so it stands alone after their names, as in a, b = multinomial(n, 3, 1)";
    }
    if (CompoundText.matches(name + "(")) {
      return name + " gives a list, which a model cannot hold";
    }
    String unknown = "unknown function '" + Excerpt.of(name) + "': ";
    if (List.of("sin", "cos", "tan").contains(name)) {
      return unknown
          + "a model has no trigonometry. For seasons, use mod(time, 365) with if or abs";
    }
    if (ELSEWHERE.containsKey(name)) {
      return unknown + "write " + ELSEWHERE.get(name);
    }
    String asLaw = Catalogue.BUILT_IN.explainUnknown(name);
    return Spelling.nearest(name, CALLS.keySet())
        .map(near -> unknown + "did you mean '" + near + "'?")
        .orElse(
            asLaw
                + (asLaw.endsWith("?") ? "" : ".")
                + " The functions are "
                + String.join(", ", CALLS.keySet()));
  }
}
