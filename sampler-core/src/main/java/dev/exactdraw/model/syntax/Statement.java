package dev.exactdraw.model.syntax;

import dev.exactdraw.grammar.Syntax;
import java.util.List;

/** One statement of a model, as it was written. */
public sealed interface Statement {
  Span span();

  /** Where a statement starts and ends in the text. */
  record Span(int from, int to) {}

  /** {@code param name = value}. */
  record Param(Span span, Syntax.Name name, Syntax value) implements Statement {}

  /** {@code names = value}. */
  record Assignment(
      Span span, Section section, boolean shared, List<Syntax.Name> names, Syntax value)
      implements Statement {}

  /** {@code taken -> added; rate}. */
  record Reaction(Span span, List<Term> taken, List<Term> added, Syntax rate)
      implements Statement {}

  /** So many of a variable, on one side of a reaction. */
  record Term(int count, Syntax.Name name) {}

  /** Each item is a name or a column. */
  record Output(Span span, List<Syntax> items) implements Statement {}
}
