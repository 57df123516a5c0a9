package dev.exactdraw.model.syntax;

import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Cursor;
import dev.exactdraw.grammar.ModelParser;
import dev.exactdraw.grammar.Syntax;
import dev.exactdraw.grammar.TextException;
import dev.exactdraw.internal.Excerpt;
import java.util.ArrayList;
import java.util.List;

/** Reads a model's statements, and leaves their expressions to the grammar's parser. */
public final class StatementReader {
  private static final List<String> RESERVED =
      List.of("time", "dt", "pi", "inf", "param", "shared", "output", "not", "and", "or");
  private static final int MOST_OF_A_TERM = 1_000_000;

  private final ModelParser parser;
  private final Cursor in;
  private final String text;
  private Section section = Section.START;

  private StatementReader(String text) {
    this.text = text;
    parser = new ModelParser(text, Catalogue.BUILT_IN);
    in = parser.cursor();
  }

  public static List<Statement> read(String text) {
    return new StatementReader(text).statements();
  }

  /** Reads a text that is one expression. */
  public static Syntax expression(String text) {
    StatementReader reader = new StatementReader(text);
    Syntax whole = reader.parser.expression();
    if (!reader.in.isAtEnd()) {
      throw reader.in.expected("an operator or the end");
    }
    return whole;
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (!in.isAtEnd()) {
      if (in.peek() != '\n' && !opensSection()) {
        statements.add(statement(in.at()));
      }
      if (!in.isAtEnd()) {
        in.require('\n', "the end of the line");
      }
    }
    return statements;
  }

  private boolean opensSection() {
    int at = in.at();
    String name = in.seesName() ? in.name() : "";
    if (name.isEmpty() || in.sees(":=") || !in.accept(':')) {
      in.moveTo(at);
      return false;
    }
    for (Section known : Section.values()) {
      if (known.toString().equals(name)) {
        section = known;
        return true;
      }
    }
    throw new TextException(
        at,
        name.equals("output") || name.equals("param")
            ? "'" + name + "' opens no section: leave out the colon, and go on in the same line"
            : "unknown section '" + Excerpt.of(name) + "': there are start, step and reactions");
  }

  private Statement statement(int from) {
    if (acceptKeyword("param")) {
      Syntax.Name name = newName();
      in.require('=', "'=' and the param's value");
      Syntax value = parser.expression();
      return new Statement.Param(spanFrom(from), name, value);
    }
    if (acceptKeyword("output")) {
      List<Syntax> items = new ArrayList<>();
      do {
        items.add(in.peek() == '{' ? new Syntax.Column(in.at(), in.column()) : name());
      } while (in.accept(','));
      return new Statement.Output(spanFrom(from), items);
    }
    return section == Section.REACTIONS ? reaction(from) : assignment(from);
  }

  /** A keyword that is assigned to is left, to be refused as a name. */
  private boolean acceptKeyword(String word) {
    int at = in.at();
    if (in.acceptWord(word) && !in.sees("=")) {
      return true;
    }
    in.moveTo(at);
    return false;
  }

  private Statement assignment(int from) {
    int end = text.indexOf('\n', from);
    String line = text.substring(from, end < 0 ? text.length() : end);
    if (line.matches("[^=#]*?->.*")) {
      throw new TextException(from, "a reaction must stand in the section 'reactions:'");
    }
    boolean shared = acceptKeyword("shared");
    List<Syntax.Name> names = new ArrayList<>();
    do {
      names.add(newName());
    } while (in.accept(','));
    if (!in.sees("=") && List.of("if", "else", "for", "while").contains(names.get(0).name())) {
      throw new TextException(
          from, "a model has no blocks: write x = if(condition, a, b), or x = sum(n, expression)");
    }
    in.require('=', "'=' after the variable's name, or ':' after a section's");
    Syntax value = parser.expression();
    return new Statement.Assignment(spanFrom(from), section, shared, names, value);
  }

  private Statement reaction(int from) {
    List<Statement.Term> taken = in.sees("->") ? List.of() : side();
    if (in.sees("=") && !in.sees("=>")) {
      throw new TextException(from, "an assignment must stand in the section 'start:' or 'step:'");
    }
    if (in.sees("<->") || in.sees("=>")) {
      throw new TextException(in.at(), "a reaction's arrow is ->, and each way has its own line");
    }
    if (!in.accept("->")) {
      throw in.expected("'+' or '->', as in S + I -> 2 I; rate");
    }
    List<Statement.Term> added = in.sees(";") ? List.of() : side();
    in.require(';', "';' and the reaction's rate");
    Syntax rate = parser.expression();
    return new Statement.Reaction(spanFrom(from), taken, added, rate);
  }

  private List<Statement.Term> side() {
    List<Statement.Term> terms = new ArrayList<>();
    do {
      int count = count();
      terms.add(new Statement.Term(count, name()));
    } while (in.accept('+'));
    return terms;
  }

  private int count() {
    int from = in.at();
    int end = from;
    long count = 0;
    for (; end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9'; end++) {
      count = Math.min(Integer.MAX_VALUE, 10 * count + text.charAt(end) - '0');
    }
    if (end == from) {
      return 1;
    }
    in.moveTo(end);
    if (count < 1 || count > MOST_OF_A_TERM || in.sees(".")) {
      throw new TextException(
          from,
          "a reaction takes or adds a whole number from 1 to %s. For nothing, leave the side empty"
              .formatted(MOST_OF_A_TERM));
    }
    in.accept('*');
    return (int) count;
  }

  private Syntax.Name name() {
    if (!in.seesName()) {
      throw in.expected("a variable's name");
    }
    return new Syntax.Name(in.at(), in.name());
  }

  private Syntax.Name newName() {
    Syntax.Name name = name();
    if (RESERVED.contains(name.name())) {
      throw new TextException(
          name.at(),
          "'%s' cannot name a variable or a param. These are taken: %s"
              .formatted(name.name(), String.join(" ", RESERVED)));
    }
    return name;
  }

  private Statement.Span spanFrom(int from) {
    return new Statement.Span(from, in.at());
  }
}
