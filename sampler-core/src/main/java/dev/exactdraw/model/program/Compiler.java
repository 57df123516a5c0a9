package dev.exactdraw.model.program;

import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.model.reaction.Reaction;
import dev.exactdraw.model.run.Action;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.syntax.ModelText;
import dev.exactdraw.model.syntax.Section;
import dev.exactdraw.model.syntax.Statement;
import dev.exactdraw.model.value.Rounding;
import dev.exactdraw.model.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks a model's statements in the order in which they run. */
final class Compiler {
  private final ModelText text;
  private final List<Statement> statements;
  private final Value dt;
  private final Scope scope;
  private final Expressions expressions;
  private final Map<Integer, Program.Count> counts = new LinkedHashMap<>();
  private final Map<String, Typed> params = new LinkedHashMap<>();
  private @Nullable TextException mistake;

  Compiler(ModelText text, List<Statement> statements, Value dt) {
    this.text = text;
    this.statements = statements;
    this.dt = dt;
    scope = new Scope(statements, dt);
    expressions = new Expressions(text.text(), scope);
  }

  /** {@code set} replaces the values of params. */
  Program compile(Map<String, Value> set) {
    all(Statement.Param.class).forEach(param -> define(param, set.get(param.name().name())));
    List<Action> start = actions(Section.START);
    List<Reaction> reactions = all(Statement.Reaction.class).stream().map(this::reaction).toList();
    List<Action> step = actions(Section.STEP);
    if (scope.variables().isEmpty()) {
      throw new TextException(
          0, "the model sets no variable. The least one is a line such as x = poisson(3)");
    }
    List<Program.Output> outputs = outputs();
    return new Program(
        text,
        dt,
        scope.variables(),
        scope.cells(),
        outputs,
        start,
        reactions,
        List.copyOf(counts.values()),
        step,
        expressions.drawSites(),
        scope.reads(),
        mistake);
  }

  /** Each param's value, once the model is compiled. */
  Map<String, Typed> params() {
    return params;
  }

  private <T> List<T> all(Class<T> kind) {
    return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private void define(Statement.Param param, @Nullable Value set) {
    scope.enter(param, Scope.Place.PARAM);
    Typed written = expressions.any(param.value());
    Typed value = set == null ? written : new Typed(new Node.Constant(set), written.text());
    noteFailure(value.node());
    scope.defineParam(param.name().name(), value);
    params.put(param.name().name(), value);
  }

  private void noteFailure(Node node) {
    mistake = mistake != null ? mistake : Constants.certainFailure(node);
  }

  /** Tries a check that needs no run. */
  private void tryEarly(int at, List<Node> needed, Consumer<Frame> check) {
    needed.forEach(this::noteFailure);
    if (mistake == null && Constants.areConstant(needed)) {
      try {
        check.accept(new Frame(0));
      } catch (IllegalArgumentException e) {
        mistake = TextException.at(at, e);
      }
    }
  }

  private List<Action> actions(Section section) {
    List<Action> actions = new ArrayList<>();
    for (Statement.Assignment assignment : all(Statement.Assignment.class)) {
      if (assignment.section() == section) {
        scope.enter(assignment, assignment.shared() ? Scope.Place.SHARED : Scope.Place.ASSIGNMENT);
        actions.add(
            assignment.value() instanceof Syntax.Call call && call.name().equals("multinomial")
                ? split(assignment.names(), call)
                : assign(assignment));
      }
    }
    return actions;
  }

  private Action assign(Statement.Assignment assignment) {
    int at = assignment.value().at();
    if (assignment.names().size() > 1) {
      throw new TextException(at, "only multinomial gives values to several names");
    }
    Typed typed = expressions.any(assignment.value());
    Node value = typed.node();
    tryEarly(at, List.of(value), frame -> Rounding.stored(value.evaluate(frame)));
    return new Action.Assign(
        at,
        scope.assign(assignment.names().get(0), typed.text()),
        mistake == null && value instanceof Node.Constant constant
            ? new Node.Constant(Rounding.stored(constant.value()))
            : value);
  }

  private Action split(List<Syntax.Name> names, Syntax.Call call) {
    scope.allowDraw(call.at());
    List<Syntax> arguments = new ArrayList<>(call.arguments());
    if (arguments.size() != names.size() + 1) {
      throw new TextException(
          call.at(),
          "multinomial takes n and then a weight for each name. The names are %s, and the weights %s"
              .formatted(names.size(), Math.max(0, arguments.size() - 1)));
    }
    if (arguments.get(0) instanceof Syntax.Named named && named.name().equals("n")) {
      arguments.set(0, named.value());
    }
    List<Node> numbers = arguments.stream().map(expressions::number).toList();
    Set<Integer> slots = new LinkedHashSet<>();
    for (Syntax.Name name : names) {
      if (!slots.add(scope.assign(name, false))) {
        throw Scope.mistake(name, "'%s' is named twice");
      }
    }
    List<Node> weights = List.copyOf(numbers.subList(1, numbers.size()));
    Action.Split split = new Action.Split(call.at(), List.copyOf(slots), numbers.get(0), weights);
    tryEarly(call.at(), numbers, split::law);
    return split;
  }

  private Reaction reaction(Statement.Reaction written) {
    scope.enter(written, Scope.Place.RATE);
    Map<Integer, Long> needs = side(written.taken());
    Map<Integer, Long> changes = side(written.added());
    needs.forEach((slot, count) -> changes.merge(slot, -count, Long::sum));
    int at = written.rate().at();
    Node rate = expressions.number(written.rate());
    // A rate with a left side is worked out only when that is there, which may be never.
    if (needs.isEmpty()) {
      tryEarly(at, List.of(rate), frame -> Reaction.checked(at, rate, frame));
    }
    return new Reaction(written.span().from(), amounts(needs), amounts(changes), at, rate);
  }

  private Map<Integer, Long> side(List<Statement.Term> terms) {
    Map<Integer, Long> amounts = new LinkedHashMap<>();
    for (Statement.Term term : terms) {
      Program.Variable variable = scope.variable(term.name());
      if (variable.text() || variable.shared()) {
        throw Scope.mistake(
            term.name(),
            variable.text()
                ? "a reaction changes counts, but '%s' holds texts"
                : "a reaction changes one row's counts, but '%s' is shared");
      }
      scope.read(term.name());
      counts.putIfAbsent(variable.slot(), new Program.Count(variable, term.name().at()));
      amounts.merge(variable.slot(), (long) term.count(), Long::sum);
    }
    return amounts;
  }

  private static List<Reaction.Amount> amounts(Map<Integer, Long> bySlot) {
    return bySlot.entrySet().stream()
        .filter(entry -> entry.getValue() != 0)
        .map(entry -> new Reaction.Amount(entry.getKey(), entry.getValue()))
        .toList();
  }

  private List<Program.Output> outputs() {
    List<Statement.Output> lines = all(Statement.Output.class);
    if (lines.size() > 1) {
      throw new TextException(
          lines.get(1).span().from(), "a model has one output line, with commas between its names");
    }
    Map<String, Program.Output> outputs = new LinkedHashMap<>();
    if (lines.isEmpty()) {
      all(Statement.Assignment.class).stream()
          .flatMap(assignment -> assignment.names().stream())
          .forEach(name -> outputs.putIfAbsent(name.name(), output(name)));
    } else {
      for (Syntax item : lines.get(0).items()) {
        Program.Output output = output(item);
        if (outputs.put(output.name(), output) != null) {
          throw new TextException(
              item.at(), "the output already has a column '" + Excerpt.of(output.name()) + "'");
        }
      }
    }
    return List.copyOf(outputs.values());
  }

  private Program.Output output(Syntax item) {
    if (item instanceof Syntax.Column column) {
      return new Program.Output(column.name(), true, scope.cellSlot(column, true), item.at());
    }
    Syntax.Name name = (Syntax.Name) item;
    if (name.name().equals("time") || name.name().equals("dt")) {
      throw Scope.mistake(
          name, "'%s' is no variable. The time is written whenever there are steps");
    }
    return new Program.Output(name.name(), false, scope.variable(name).slot(), item.at());
  }
}
