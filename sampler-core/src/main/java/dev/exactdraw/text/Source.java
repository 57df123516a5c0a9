package dev.exactdraw.text;

import dev.exactdraw.internal.Excerpt;
import dev.exactdraw.internal.Spelling;
import dev.exactdraw.real.Real;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text being read, which puts the place into every error. */
record Source(String text) {
  IllegalArgumentException error(int index, @Nullable String problem) {
    return new IllegalArgumentException(
        problem + " (at character " + (index + 1) + " of '" + Excerpt.around(text, index) + "')");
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

  Real apply(int at, java.util.function.BinaryOperator<Real> operation, Real left, Real right) {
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
          Catalogue.find(call.name()) != null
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

  static void requireValues(List<String> names, Real[] values) {
    if (values.length != names.size()) {
      throw new IllegalArgumentException(
          "the template needs "
              + names.size()
              + " values, for "
              + Excerpt.of(names)
              + ", but was given "
              + values.length);
    }
  }
}
