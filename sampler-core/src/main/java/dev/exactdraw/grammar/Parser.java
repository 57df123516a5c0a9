package dev.exactdraw.grammar;

import dev.exactdraw.internal.Excerpt;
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
final class Parser {
  static final Map<String, UnaryOperator<Real>> FUNCTIONS =
      new TreeMap<>(Map.of("exp", Real::exp, "log", Real::log, "sqrt", Real::sqrt));
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+");
  private static final String PRINTED =
      "[0-9]{1,4000}+(?:\\.[0-9]{1,16000}+)?+(?:e-?+[0-9]{1,4}+)?+";
  private static final Pattern FRACTION =
      Pattern.compile("(-?+" + PRINTED + ")/(" + PRINTED + ")(?![0-9.eE])");
  private static final char END = '\uffff';

  private final Source source;
  private final String text;
  private final Matcher number;
  private final Matcher fraction;
  private final Map<String, Integer> holes = new LinkedHashMap<>();
  private final List<Integer> holePlaces = new ArrayList<>();
  private int questionMarks;
  private int index;
  private int nesting;

  Parser(Source source) {
    this.source = source;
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
    peek();
    if (index < text.length()) {
      throw expected("the end of the text");
    }
    return whole;
  }

  private Syntax sum() {
    Syntax left = product();
    for (char sign = peek(); sign == '+' || sign == '-'; sign = peek()) {
      left = combine(index++, sign == '+' ? Real::add : Real::subtract, left, product());
    }
    return left;
  }

  private Syntax product() {
    Syntax left = firstFactor();
    for (char sign = peek(); sign == '*' || sign == '/'; sign = peek()) {
      left = combine(index++, sign == '*' ? Real::multiply : Real::divide, left, signed());
    }
    return left;
  }

  private Syntax firstFactor() {
    peek();
    int at = index;
    if (fraction.region(at, text.length()).lookingAt()) {
      index = fraction.end();
      Real value =
          peek() == '^' ? null : RealText.readLongFraction(fraction.group(1), fraction.group(2));
      if (value != null) {
        return new Syntax.Known(at, value);
      }
      index = at;
    }
    return signed();
  }

  private Syntax signed() {
    if (++nesting > Limits.TEXT_NESTING) {
      throw source.error(
          index, "the text is nested past the limit of " + Limits.TEXT_NESTING + " levels");
    }
    char sign = peek();
    Syntax result;
    if (sign == '+' || sign == '-') {
      int at = index++;
      Syntax operand = signed();
      result =
          operand instanceof Syntax.Infinity infinity
              ? new Syntax.Infinity(at, infinity.negative() ^ sign == '-')
              : unary(at, sign == '-' ? Real::negate : UnaryOperator.identity(), operand);
    } else {
      Syntax base = atom();
      result = peek() == '^' ? combine(index++, Real::pow, base, signed()) : base;
    }
    nesting--;
    return result;
  }

  private Syntax atom() {
    char first = peek();
    int at = index;
    if (accept('(')) {
      Syntax inner = sum();
      require(')', "')'");
      return inner;
    }
    if (accept('?')) {
      return hole(at, "?" + ++questionMarks);
    }
    if (first == '{') {
      int end = text.indexOf('}', at);
      if (end < 0 || text.substring(at + 1, end).isBlank()) {
        throw source.error(at, "expected a column's name and '}' after '{'");
      }
      index = end + 1;
      return hole(at, text.substring(at + 1, end).strip());
    }
    return isLetter(first) ? named(at, name()) : literal(at);
  }

  private Syntax hole(int at, String name) {
    holePlaces.add(at);
    holes.putIfAbsent(name, holes.size());
    return new Syntax.Hole(at, Objects.requireNonNull(holes.get(name)));
  }

  private Syntax literal(int at) {
    if (!number.region(at, text.length()).lookingAt()) {
      throw expected("a number or a name");
    }
    index = number.end();
    String limits =
        "the number is past the limits of "
            + 3 * Limits.DECIMAL_DIGITS
            + " digits and a decimal exponent of "
            + Limits.DECIMAL_DIGITS;
    if (index - at > 4 * Limits.DECIMAL_DIGITS) {
      throw source.error(at, limits);
    }
    try {
      return new Syntax.Known(at, Real.of(new BigDecimal(number.group())));
    } catch (IllegalArgumentException e) {
      throw source.error(at, e instanceof NumberFormatException ? limits : e.getMessage());
    }
  }

  private Syntax named(int at, String name) {
    if (!accept('(')) {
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
      require(')', "')' after the one argument of " + name);
      return unary(at, function, argument);
    }
    List<Syntax> arguments = new ArrayList<>();
    if (!accept(')')) {
      do {
        arguments.add(argument());
      } while (accept(','));
      require(')', "',' or ')'");
    }
    return new Syntax.Call(at, name, arguments);
  }

  private String quoted() {
    int at = index;
    int end = text.indexOf('"', at + 1);
    while (end >= 0 && text.startsWith("\"\"", end)) {
      end = text.indexOf('"', end + 2);
    }
    if (end < 0) {
      throw source.error(at, "this text has no closing quote");
    }
    index = end + 1;
    return text.substring(at + 1, end).replace("\"\"", "\"");
  }

  private Syntax argument() {
    if (peek() == '"') {
      int at = index;
      String label = quoted();
      require(':', "':' and a weight after the label");
      return new Syntax.Labelled(at, label, sum());
    }
    if (isLetter(peek())) {
      int at = index;
      String name = name();
      if (accept('=')) {
        return new Syntax.Named(at, name, sum());
      }
      index = at;
    }
    return sum();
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

  private String name() {
    int start = index;
    while (index < text.length()
        && (isLetter(text.charAt(index)) || Character.isDigit(text.charAt(index)))) {
      index++;
    }
    return text.substring(start, index).toLowerCase(Locale.ROOT);
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private char peek() {
    while (index < text.length()
        && (Character.isWhitespace(text.charAt(index))
            || Character.isSpaceChar(text.charAt(index)))) {
      index++;
    }
    return index < text.length() ? text.charAt(index) : END;
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    index += found ? 1 : 0;
    return found;
  }

  private void require(char wanted, String description) {
    if (!accept(wanted)) {
      throw expected(description);
    }
  }

  private IllegalArgumentException expected(String description) {
    String found =
        index < text.length()
            ? "'" + Excerpt.of(Character.toString(text.codePointAt(index))) + "'"
            : "the end of the text";
    String hint =
        "'\u2018\u201c".indexOf(peek()) >= 0
            ? ". A label goes in straight double quotes, as in \"a\": 1"
            : "";
    return source.error(index, "expected " + description + ", but found " + found + hint);
  }
}
