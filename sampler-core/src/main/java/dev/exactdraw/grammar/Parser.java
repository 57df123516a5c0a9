package dev.exactdraw.grammar;

import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.RealText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads text by recursive descent:
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number | name | "{" column "}" | "?" | "(" sum ")" | name "(" argument {"," …} ")"
 * argument = [name "=" | text ":"] sum
 * </pre>
 */
sealed class Parser permits ModelParser {
  static final Map<String, UnaryOperator<Real>> FUNCTIONS =
      new TreeMap<>(Map.of("exp", Real::exp, "log", Real::log, "sqrt", Real::sqrt));
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+");
  private static final String PRINTED =
      "[0-9]{1,4000}+(?:\\.[0-9]{1,16000}+)?+(?:e-?+[0-9]{1,4}+)?+";
  private static final Pattern FRACTION =
      Pattern.compile("(-?+" + PRINTED + ")/(" + PRINTED + ")(?![0-9.eE])");

  final Source source;
  final Cursor in;
  private final int mostNesting;
  private final String text;
  private final Matcher number;
  private final Matcher fraction;
  private final Map<String, Integer> holes = new LinkedHashMap<>();
  private final List<Integer> holePlaces = new ArrayList<>();
  private int questionMarks;

  private int nesting;

  Parser(Source source) {
    this(source, new Cursor(source, false), Limits.TEXT_NESTING);
  }

  Parser(Source source, Cursor in, int mostNesting) {
    this.source = source;
    this.in = in;
    this.mostNesting = mostNesting;
    this.text = source.text();
    this.number = NUMBER.matcher(text);
    this.fraction = FRACTION.matcher(text);
  }

  /** The names of the holes, in order of first use. */
  List<String> holes() {
    return List.copyOf(holes.keySet());
  }

  /** Where each hole starts in the text. */
  List<Integer> holePlaces() {
    return List.copyOf(holePlaces);
  }

  Syntax parse() {
    if (text.length() > Limits.TEXT_LENGTH) {
      throw source.error(
          Limits.TEXT_LENGTH,
          "the text is past the limit of " + Limits.TEXT_LENGTH + " characters");
    }
    for (int comma = text.indexOf(','), commas = 1;
        comma >= 0;
        comma = text.indexOf(',', comma + 1)) {
      // The most weights still leave room for the ends of the truncations around them.
      if (commas++ > Limits.WEIGHTS + 2 * Limits.DEPTH) {
        throw source.error(
            comma,
            "the text is past the limit of " + Limits.WEIGHTS + " weights or other arguments");
      }
    }
    return parseAnyLength();
  }

  Syntax parseAnyLength() {
    Syntax whole = sum();
    if (!in.isAtEnd()) {
      throw in.expected("the end of the text");
    }
    return whole;
  }

  /** What may stand in brackets, or as an argument. */
  Syntax expression() {
    return sum();
  }

  final Syntax sum() {
    Syntax left = product();
    for (char sign = in.peek(); sign == '+' || sign == '-'; sign = in.peek()) {
      left = binary(take(), sign, left, product());
    }
    return left;
  }

  private Syntax product() {
    Syntax left = firstFactor();
    for (char sign = in.peek(); sign == '*' || sign == '/'; sign = in.peek()) {
      left = binary(take(), sign, left, signed());
    }
    return left;
  }

  /** Passes one sign, and returns its place. */
  private int take() {
    int at = in.at();
    in.moveTo(at + 1);
    return at;
  }

  Syntax firstFactor() {
    int at = in.at();
    if (fraction.region(at, text.length()).lookingAt()) {
      in.moveTo(fraction.end());
      Real value =
          in.peek() == '^' ? null : RealText.readLongFraction(fraction.group(1), fraction.group(2));
      if (value != null) {
        return new Syntax.Known(at, value);
      }
      in.moveTo(at);
    }
    return signed();
  }

  final Syntax signed() {
    if (++nesting > mostNesting) {
      throw source.error(
          in.at(), "the text is nested past the limit of " + mostNesting + " levels");
    }
    char sign = in.peek();
    Syntax result;
    if (sign == '+' || sign == '-') {
      int at = take();
      Syntax operand = signed();
      result =
          operand instanceof Syntax.Infinity infinity
              ? new Syntax.Infinity(at, infinity.negative() ^ sign == '-')
              : withSign(at, sign, operand);
    } else {
      Syntax base = atom();
      result = in.peek() == '^' ? binary(take(), '^', base, signed()) : base;
    }
    nesting--;
    return result;
  }

  Syntax atom() {
    int at = in.at();
    if (in.accept('(')) {
      Syntax inner = expression();
      in.require(')', "')'");
      return inner;
    }
    if (in.accept('?')) {
      return hole(at, "?" + ++questionMarks);
    }
    if (in.peek() == '{') {
      return hole(at, in.column());
    }
    return in.seesName() ? named(at, lowerName()) : literal(at);
  }

  private Syntax hole(int at, String name) {
    holePlaces.add(at);
    holes.putIfAbsent(name, holes.size());
    return new Syntax.Hole(at, Objects.requireNonNull(holes.get(name)));
  }

  private Syntax literal(int at) {
    if (!number.region(at, text.length()).lookingAt()) {
      throw in.expected("a number or a name");
    }
    in.moveTo(number.end());
    String limits =
        "the number is past the limits of "
            + 3 * Limits.DECIMAL_DIGITS
            + " digits and a decimal exponent of "
            + Limits.DECIMAL_DIGITS;
    if (number.end() - at > 4 * Limits.DECIMAL_DIGITS) {
      throw source.error(at, limits);
    }
    try {
      return new Syntax.Known(at, Real.of(new BigDecimal(number.group())));
    } catch (IllegalArgumentException e) {
      throw source.error(at, e instanceof NumberFormatException ? limits : e.getMessage());
    }
  }

  private Syntax named(int at, String name) {
    if (!in.accept('(')) {
      return switch (name) {
        case "pi" -> new Syntax.Known(at, Real.PI);
        case "inf", "infinity" -> new Syntax.Infinity(at, false);
        case "nan" -> throw source.error(at, "a parameter must be a finite number, but is NaN");
        default -> throw source.error(at, source.explainBareName(name));
      };
    }
    UnaryOperator<Real> function = FUNCTIONS.get(name);
    if (function != null) {
      Syntax argument = sum();
      in.require(')', "')' after the one argument of " + name);
      return unary(at, function, argument);
    }
    return call(at, name);
  }

  /** Reads the arguments, after the opening bracket. */
  final Syntax call(int at, String name) {
    List<Syntax> arguments = new ArrayList<>();
    if (!in.accept(')')) {
      do {
        arguments.add(argument());
      } while (in.accept(','));
      in.require(')', "',' or ')'");
    }
    return new Syntax.Call(at, name, arguments);
  }

  Syntax argument() {
    int at = in.at();
    if (in.peek() == '"') {
      String label = in.quoted();
      in.require(':', "':' and a weight after the label");
      return new Syntax.Labelled(at, label, expression());
    }
    if (in.seesName()) {
      String name = lowerName();
      if (!in.sees("==") && in.accept('=')) {
        return new Syntax.Named(at, name, expression());
      }
      in.moveTo(at);
    }
    return expression();
  }

  private String lowerName() {
    return in.name().toLowerCase(Locale.ROOT);
  }

  Syntax withSign(int at, char sign, Syntax operand) {
    return unary(at, sign == '-' ? Real::negate : UnaryOperator.identity(), operand);
  }

  Syntax binary(int at, char sign, Syntax left, Syntax right) {
    BinaryOperator<Real> operation =
        switch (sign) {
          case '+' -> Real::add;
          case '-' -> Real::subtract;
          case '*' -> Real::multiply;
          case '/' -> Real::divide;
          default -> Real::pow;
        };
    return combine(at, operation, left, right);
  }

  private Syntax unary(int at, UnaryOperator<Real> function, Syntax operand) {
    Syntax result =
        combine(
            at, (value, unused) -> function.apply(value), operand, new Syntax.Known(at, Real.PI));
    return result instanceof Syntax.Known known ? new Syntax.Known(at, known.value()) : result;
  }

  private Syntax combine(int at, BinaryOperator<Real> operation, Syntax left, Syntax right) {
    if (left instanceof Syntax.Known first && right instanceof Syntax.Known second) {
      return new Syntax.Known(
          first.at(), source.apply(at, operation, first.value(), second.value()));
    }
    int depth = 1 + Math.max(depth(source.requireNumber(left)), depth(source.requireNumber(right)));
    if (depth > Limits.TEXT_NESTING) {
      throw source.error(
          at,
          "the formula is past the limit of " + Limits.TEXT_NESTING + " operations on a column");
    }
    return new Syntax.Pending(at, operation, left, right, depth);
  }

  private static int depth(Syntax node) {
    return node instanceof Syntax.Pending pending ? pending.depth() : 0;
  }
}
