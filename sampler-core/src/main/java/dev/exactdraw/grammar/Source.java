package dev.exactdraw.grammar;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.real.Real;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A text being read, which puts the place into every error. */
record Source(String text, Vocabulary vocabulary) {
  TextException error(int index, @Nullable String problem) {
    return new TextException(
        index,
        String.valueOf(problem),
        " (at character " + (index + 1) + " of '" + Excerpt.around(text, index) + "')");
  }

  /** Works out a number, with {@code values} in its holes. */
  Real number(Syntax node, Real[] values) {
    if (node instanceof Syntax.Known known) {
      return known.value();
    }
    if (node instanceof Syntax.Hole hole) {
      return values[hole.index()];
    }
    Syntax.Pending pending = (Syntax.Pending) requireNumber(node);
    return apply(
        pending.at(),
        pending.operation(),
        number(pending.left(), values),
        number(pending.right(), values));
  }

  Real apply(int at, BinaryOperator<Real> operation, Real left, Real right) {
    try {
      return operation.apply(left, right);
    } catch (IllegalArgumentException e) {
      throw error(at, e.getMessage());
    }
  }

  Syntax requireNumber(Syntax node) {
    if (node instanceof Syntax.Infinity) {
      throw error(node.at(), "a parameter must be a finite number, but is infinite");
    }
    if (node instanceof Syntax.Call call) {
      throw error(
          call.at(),
          vocabulary.byName().containsKey(call.name())
              ? "expected a number, but found the distribution " + call.name()
              : unknown("function", call.name(), Parser.FUNCTIONS.keySet()));
    }
    return node;
  }

  static String unknown(String kind, String name, Collection<String> known) {
    return "unknown "
        + kind
        + " '"
        + Excerpt.of(name)
        + "'"
        + Spelling.nearest(name, known).map(near -> ": did you mean '" + near + "'?").orElse("");
  }

  Family family(Syntax.Call call) {
    Family family = vocabulary.byName().get(call.name());
    if (family == null) {
      throw error(
          call.at(),
          CompoundText.matches(call.name() + "(")
              ? call.name() + " gives several values, but a single distribution is needed here"
              : explainLaw(call.name(), vocabulary));
    }
    return family;
  }

  /** What to say of a name that is no family's. */
  static String explainLaw(String name, Vocabulary vocabulary) {
    List<String> known = new ArrayList<>(vocabulary.byName().keySet());
    known.addAll(CompoundText.names());
    String advice =
        ForeignNames.ofLaw(name, vocabulary)
            .or(() -> Spelling.nearest(name, known).map(near -> "did you mean '" + near + "'?"))
            .or(
                () ->
                    Spelling.nearest(name, ForeignNames.laws())
                        .flatMap(near -> ForeignNames.ofLaw(near, vocabulary)))
            .orElse("'exactdraw list' prints those that there are");
    return "unknown distribution '" + Excerpt.of(name) + "': " + advice;
  }

  /** The labels of a call, which must be on all of its arguments or on none. */
  List<String> labels(Syntax.Call call) {
    List<String> labels = new ArrayList<>();
    for (Syntax argument : call.arguments()) {
      if (argument instanceof Syntax.Labelled
          != call.arguments().get(0) instanceof Syntax.Labelled) {
        throw error(argument.at(), call.name() + ": either all weights have a label, or none");
      }
      if (argument instanceof Syntax.Labelled labelled) {
        labels.add(labelled.label());
      }
    }
    return List.copyOf(labels);
  }

  String explainBareName(String name) {
    Family family = vocabulary.byName().get(name);
    if (family != null) {
      return name + " needs its arguments: " + family.signature();
    }
    List<String> known = new ArrayList<>(List.of("pi"));
    known.addAll(Parser.FUNCTIONS.keySet());
    known.addAll(vocabulary.byName().keySet());
    String unknown = unknown("name", name, known);
    return unknown
        + (unknown.endsWith("?") ? "" : ".")
        + " A column is written {"
        + Excerpt.of(name)
        + "}";
  }
}
