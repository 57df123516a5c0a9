package dev.exactdraw.grammar;

import dev.exactdraw.internal.Excerpt;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A place in a text, from which words and signs are taken. In a model, it passes over comments, and
 * over the end of a line only while a bracket is open.
 */
public final class Cursor {
  public static final char END = '\uffff';

  private static final Map<String, String> HABITS = habits();

  private final Source source;
  private final String text;
  private final boolean inModel;
  private final Deque<Integer> brackets = new ArrayDeque<>();
  private int index;

  Cursor(Source source, boolean inModel) {
    this.source = source;
    this.text = source.text();
    this.inModel = inModel;
  }

  /** Signs of other languages, the longer first, and what a model has instead. */
  private static Map<String, String> habits() {
    Map<String, String> habits = new LinkedHashMap<>();
    habits.put("&", "Write 'and'");
    habits.put("|", "Write 'or'");
    habits.put("!", "Write 'not'");
    habits.put("%", "Write mod(a, b) for a remainder, and 0.05 for 5%");
    habits.put("*", "A power is written with ^");
    habits.put("<-", "An assignment is written with =");
    habits.put("~", "A draw is written as an assignment, as in x = normal(0, 1)");
    habits.put("+=", "Write x = x + y");
    habits.put("-=", "Write x = x - y");
    habits.put("=", "To compare, write ==, <= or >=");
    habits.put(";", "Each statement has a line of its own");
    habits.put("/", "A comment starts with #");
    habits.put("\u2212", "Write a plain hyphen for minus");
    habits.put("\u2013", "Write a plain hyphen for minus");
    habits.put("\u2192", "Write the arrow as ->");
    return habits;
  }

  /** Where the next word or sign starts. */
  public int at() {
    peek();
    return index;
  }

  public void moveTo(int place) {
    index = place;
  }

  public boolean isAtEnd() {
    return at() >= text.length();
  }

  public char peek() {
    for (; index < text.length(); index++) {
      char c = text.charAt(index);
      if (inModel && c == '#') {
        index = endOfLine(index) - 1;
      } else if (!(Character.isWhitespace(c) || Character.isSpaceChar(c))
          || (inModel && c == '\n' && brackets.isEmpty())) {
        return c;
      }
    }
    return END;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  public boolean accept(char wanted) {
    if (peek() != wanted) {
      return false;
    }
    if (inModel && wanted == '(') {
      brackets.push(index);
    } else if (wanted == ')') {
      brackets.poll();
    }
    index++;
    return true;
  }

  public boolean sees(String signs) {
    return text.startsWith(signs, at());
  }

  public boolean accept(String signs) {
    boolean found = sees(signs);
    index += found ? signs.length() : 0;
    return found;
  }

  public boolean acceptWord(String word) {
    return sees(word) && !continuesName(index + word.length()) && accept(word);
  }

  public void require(char wanted, String description) {
    if (!accept(wanted)) {
      throw expected(description);
    }
  }

  public boolean seesName() {
    return isLetter(peek());
  }

  /** Takes the name that {@link #seesName} found. */
  public String name() {
    int start = at();
    while (continuesName(index)) {
      index++;
    }
    return text.substring(start, index);
  }

  private boolean continuesName(int place) {
    return place < text.length()
        && (isLetter(text.charAt(place)) || Character.isDigit(text.charAt(place)));
  }

  private boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || (inModel && Character.isLetter(c));
  }

  /** Takes a text in double quotes, within which a quote is doubled. */
  String quoted() {
    int at = at();
    int end = text.indexOf('"', at + 1);
    while (end >= 0 && text.startsWith("\"\"", end)) {
      end = text.indexOf('"', end + 2);
    }
    if (!closes(end)) {
      throw source.error(at, "this text has no closing quote");
    }
    index = end + 1;
    return text.substring(at + 1, end).replace("\"\"", "\"");
  }

  /** Takes a column's name in braces. */
  public String column() {
    int at = at();
    int end = text.indexOf('}', at);
    if (!closes(end) || text.substring(at + 1, end).isBlank()) {
      throw source.error(at, "expected a column's name and '}' after '{'");
    }
    index = end + 1;
    return text.substring(at + 1, end).strip();
  }

  private boolean closes(int end) {
    return end >= 0 && (!inModel || text.substring(index, end).indexOf('\n') < 0);
  }

  public TextException expected(String description) {
    return source.error(at(), "expected " + description + ", but found " + found() + hint());
  }

  private String found() {
    if (isAtEnd() || peek() == '\n') {
      return inModel ? "the end of the line" : "the end of the text";
    }
    int at = index;
    int c = text.codePointAt(at);
    String word = inModel && seesName() ? name() : Character.toString(c);
    index = at;
    return inModel && (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT)
        ? "the invisible character U+%04X".formatted(c)
        : "'" + Excerpt.of(word) + "'";
  }

  private String hint() {
    if ("'\u2018\u201c".indexOf(peek()) >= 0) {
      return inModel
          ? ". A text goes in straight double quotes, as in \"a\""
          : ". A label goes in straight double quotes, as in \"a\": 1";
    }
    Integer open = brackets.peek();
    if (open != null && endOfLine(open) < index) {
      long line = 1 + text.chars().limit(open).filter(c -> c == '\n').count();
      return ". A bracket of line " + line + " is still open";
    }
    return HABITS.entrySet().stream()
        .filter(habit -> inModel && sees(habit.getKey()))
        .map(habit -> ". " + habit.getValue())
        .findFirst()
        .orElse("");
  }
}
