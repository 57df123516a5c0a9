package dev.exactdraw.grammar;

import dev.exactdraw.real.Real;
import java.util.List;

/** A node of parsed text, with the index at which it starts. */
public sealed interface Syntax {
  int at();

  /** A number, or a formula without holes, which is worked out as it is parsed. */
  record Known(int at, Real value) implements Syntax {}

  /** {@code inf} or {@code -inf}, which masks a score or leaves an end open. */
  record Infinity(int at, boolean negative) implements Syntax {}

  /** A place for the template's value with this index. */
  record Hole(int at, int index) implements Syntax {}

  /** In a model, a variable, a param, {@code time} or {@code dt}. */
  record Name(int at, String name) implements Syntax {}

  /** In a model, the row's cell. */
  record Column(int at, String name) implements Syntax {}

  /** In a model, a text in quotes. */
  record Text(int at, String text) implements Syntax {}

  /** Arithmetic that waits for a hole. A function of one argument ignores its second. */
  record Pending(
      int at,
      java.util.function.BinaryOperator<Real> operation,
      Syntax left,
      Syntax right,
      int depth)
      implements Syntax {}

  /** {@code name(arguments)}, for anything but a function of numbers. In a model, for those too. */
  record Call(int at, String name, List<Syntax> arguments) implements Syntax {}

  /** {@code "label": value} among a call's arguments. */
  record Labelled(int at, String label, Syntax value) implements Syntax {}

  /** {@code name=value} among a call's arguments. */
  record Named(int at, String name, Syntax value) implements Syntax {}
}
