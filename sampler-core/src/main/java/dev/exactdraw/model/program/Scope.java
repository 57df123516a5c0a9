package dev.exactdraw.model.program;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.model.run.Node;
import dev.exactdraw.model.syntax.Statement;
import dev.exactdraw.model.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The names that a statement may use, as the statements are checked in the order in which they run.
 */
final class Scope {
  /** What kind of statement is being checked. */
  enum Place {
    PARAM,
    SHARED,
    ASSIGNMENT,
    RATE
  }

  private final Value dt;
  private final Set<String> paramNames = new LinkedHashSet<>();
  private final Map<String, Typed> params = new HashMap<>();
  private final Map<String, Integer> slots = new LinkedHashMap<>();
  private final Map<String, Program.Variable> assigned = new HashMap<>();
  private final List<Program.Cell> cells = new ArrayList<>();
  private final Map<List<Object>, Integer> cellSlots = new HashMap<>();
  private final NavigableMap<Integer, Map<String, Node>> reads = new TreeMap<>();
  private Map<String, Node> read = new LinkedHashMap<>();
  private Place place = Place.PARAM;

  Scope(List<Statement> statements, Value dt) {
    this.dt = dt;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Param param && !paramNames.add(param.name().name())) {
        throw mistake(param.name(), "the param '%s' is given twice");
      }
      if (statement instanceof Statement.Assignment assignment) {
        assignment.names().forEach(name -> slots.putIfAbsent(name.name(), slots.size()));
      }
    }
  }

  static TextException mistake(Syntax.Name name, String problem) {
    return new TextException(name.at(), problem.formatted(Excerpt.of(name.name())));
  }

  void enter(Statement statement, Place kind) {
    place = kind;
    read = new LinkedHashMap<>();
    reads.put(statement.span().from(), read);
  }

  void defineParam(String name, Typed value) {
    params.put(name, value);
  }

  Typed read(Syntax.Name name) {
    if (name.name().equals("time") || name.name().equals("dt")) {
      refuseInParam(name.at(), name.name());
      return new Typed(name.name().equals("dt") ? new Node.Constant(dt) : new Node.Time(), false);
    }
    Typed found = params.get(name.name());
    if (found == null) {
      Program.Variable variable = variable(name);
      if (place == Place.SHARED && !variable.shared()) {
        throw mistake(
            name,
            "a shared variable is the same in every row, so it cannot use '%s', which is not shared");
      }
      found = new Typed(new Node.Variable(variable.slot()), variable.text());
    }
    read.put(name.name(), found.node());
    return found;
  }

  /** A variable that has a value by now. */
  Program.Variable variable(Syntax.Name name) {
    Program.Variable variable = assigned.get(name.name());
    if (variable != null) {
      return variable;
    }
    if (paramNames.contains(name.name())) {
      throw mistake(
          name,
          place == Place.PARAM
              ? "a param may use only the params before it, which '%s' is not"
              : "'%s' is a param, but a variable is needed here: assign it to one");
    }
    if (slots.containsKey(name.name())) {
      refuseInParam(name.at(), "a variable");
      throw mistake(name, "'%s' is read before it has a value: set it first, under 'start:'");
    }
    throw new TextException(name.at(), explainUnknown(name.name()));
  }

  private String explainUnknown(String name) {
    if (Catalogue.BUILT_IN.byName().containsKey(name)) {
      return "unknown name '%s': no param or variable has it, and the law needs its arguments in brackets"
          .formatted(name);
    }
    List<String> known = new ArrayList<>(slots.keySet());
    known.addAll(paramNames);
    known.addAll(List.of("time", "dt", "pi"));
    String shown = Excerpt.of(name);
    return "unknown name '"
        + shown
        + "'"
        + Spelling.nearest(name, known)
            .map(near -> ": did you mean '" + near + "'?")
            .orElse(
                ": set it under 'start:'. A column is written {%s}, and a text \"%s\""
                    .formatted(shown, shown));
  }

  Typed cell(Syntax.Column column, boolean text) {
    refuseInParam(column.at(), "a column");
    if (place == Place.SHARED) {
      throw new TextException(
          column.at(), "a shared variable is the same in every row, so it cannot use a column");
    }
    Node cell = new Node.Cell(cellSlot(column, text));
    read.put("{" + column.name() + "}", cell);
    return new Typed(cell, text);
  }

  int cellSlot(Syntax.Column column, boolean text) {
    int slot = cellSlots.computeIfAbsent(List.of(column.name(), text), unused -> cells.size());
    if (slot == cells.size()) {
      cells.add(new Program.Cell(column.name(), text, column.at()));
    }
    return slot;
  }

  void allowDraw(int at) {
    refuseInParam(at, "a draw");
    if (place == Place.RATE) {
      throw new TextException(
          at,
          "a rate cannot make a draw: draw into a variable under 'start:' or 'step:', and use that");
    }
  }

  private void refuseInParam(int at, String what) {
    if (place == Place.PARAM) {
      throw new TextException(at, "a param is a constant, so it cannot use " + what);
    }
  }

  /** Notes that a variable now has a value, and returns its slot. */
  int assign(Syntax.Name name, boolean text) {
    if (paramNames.contains(name.name())) {
      throw mistake(name, "'%s' is a param, which cannot be assigned to");
    }
    boolean shared = place == Place.SHARED;
    int slot = Objects.requireNonNull(slots.get(name.name()));
    Program.Variable variable =
        assigned.computeIfAbsent(name.name(), key -> new Program.Variable(key, slot, text, shared));
    if (variable.shared() != shared) {
      throw mistake(name, "either every assignment to '%s' is shared, or none");
    }
    if (variable.text() != text) {
      throw mistake(
          name,
          text
              ? "'%s' holds numbers, but this is a text"
              : "'%s' holds texts, but this is a number");
    }
    return slot;
  }

  List<Program.Variable> variables() {
    return slots.keySet().stream().map(name -> Objects.requireNonNull(assigned.get(name))).toList();
  }

  List<Program.Cell> cells() {
    return List.copyOf(cells);
  }

  NavigableMap<Integer, Map<String, Node>> reads() {
    return reads;
  }
}
