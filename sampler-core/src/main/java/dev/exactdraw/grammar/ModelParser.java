package dev.exactdraw.grammar;

import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Real;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds what a model's expressions have to the {@link Parser}'s grammar: names, texts, and
 *
 * <pre>
 * expression = both { "or" both }
 * both       = negation { "and" negation }
 * negation   = { "not" } sum [ comparison sum ]
 * </pre>
 *
 * <p>It works nothing out, since a branch that is not taken may hold 1/0. Each operator becomes a
 * {@link Syntax.Call} whose name is its sign.
 */
public final class ModelParser extends Parser {
  private static final List<String> COMPARISONS = List.of("<=", ">=", "==", "!=", "<", ">");
  private static final Set<String> WORDS = Set.of("and", "or", "not");

  public ModelParser(String text, Vocabulary vocabulary) {
    this(new Source(text, vocabulary));
  }

  private ModelParser(Source source) {
    super(source, new Cursor(source, true), Limits.MODEL_NESTING);
  }

  /** For reading what stands between the expressions. */
  public Cursor cursor() {
    return in;
  }

  @Override
  public Syntax expression() {
    Syntax left = both();
    for (int at = in.at(); in.acceptWord("or"); at = in.at()) {
      left = new Syntax.Call(at, "or", List.of(left, both()));
    }
    return left;
  }

  private Syntax both() {
    Syntax left = negation();
    for (int at = in.at(); in.acceptWord("and"); at = in.at()) {
      left = new Syntax.Call(at, "and", List.of(left, negation()));
    }
    return left;
  }

  private Syntax negation() {
    int at = in.at();
    int count = 0;
    while (in.acceptWord("not")) {
      count++;
    }
    Syntax result = comparison();
    for (int i = 0; i < count; i++) {
      result = new Syntax.Call(at, "not", List.of(result));
    }
    return result;
  }

  private Syntax comparison() {
    Syntax left = sum();
    int at = in.at();
    String sign = comparisonSign();
    if (sign == null) {
      return left;
    }
    Syntax right = sum();
    int next = in.at();
    if (comparisonSign() != null) {
      throw source.error(next, "comparisons do not chain: write a < b and b < c");
    }
    return new Syntax.Call(at, sign, List.of(left, right));
  }

  private @Nullable String comparisonSign() {
    for (String sign : COMPARISONS) {
      if (in.accept(sign)) {
        return sign;
      }
    }
    return null;
  }

  @Override
  Syntax firstFactor() {
    return signed();
  }

  @Override
  Syntax atom() {
    int at = in.at();
    return switch (in.peek()) {
      case '"' -> new Syntax.Text(at, in.quoted());
      case '{' -> new Syntax.Column(at, in.column());
      case '?' -> throw in.expected("a number or a name");
      default -> in.seesName() ? named(at, in.name()) : super.atom();
    };
  }

  private Syntax named(int at, String name) {
    if (WORDS.contains(name.toLowerCase(Locale.ROOT)) && (WORDS.contains(name) || in.sees("("))) {
      in.moveTo(at);
      throw in.expected("a number or a name");
    }
    if (in.accept('(')) {
      return call(at, name.toLowerCase(Locale.ROOT));
    }
    return switch (name) {
      case "pi" -> new Syntax.Known(at, Real.PI);
      case "inf" -> new Syntax.Infinity(at, false);
      default -> new Syntax.Name(at, name);
    };
  }

  @Override
  Syntax argument() {
    int at = in.at();
    if (in.peek() != '"') {
      return super.argument();
    }
    in.quoted();
    boolean labelled = in.sees(":");
    in.moveTo(at);
    return labelled ? super.argument() : expression();
  }

  @Override
  Syntax withSign(int at, char sign, Syntax operand) {
    return new Syntax.Call(at, String.valueOf(sign), List.of(operand));
  }

  @Override
  Syntax binary(int at, char sign, Syntax left, Syntax right) {
    return new Syntax.Call(at, String.valueOf(sign), List.of(left, right));
  }
}
