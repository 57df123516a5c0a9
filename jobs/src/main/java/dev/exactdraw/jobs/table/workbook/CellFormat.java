package dev.exactdraw.jobs.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cell's number format, as an English spreadsheet shows it. Keys depend on this, so it must never
 * change for a format that it knows; for any other it gives null.
 */
final class CellFormat {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|General|AM/PM|E[-+]|y+|m+|d+|h+|s+|.",
          Pattern.DOTALL);
  private static final Pattern CONDITION =
      Pattern.compile("\\[(<=|>=|<>|<|>|=)(-?\\d+(?:\\.\\d+)?)]");
  private static final MathContext SHOWN = new MathContext(15);
  private static final int MOST_CHARACTERS = 255;
  private static final int MOST_PLAIN_PLACES = 40;

  /** The tokens of each section; none if the format is unknown. */
  private final List<List<String>> sections = new ArrayList<>();

  private final boolean date;
  private final boolean dependsOnLocale;
  private final boolean from1904;

  private CellFormat(int id, @Nullable String code, boolean from1904) {
    this.from1904 = from1904;
    String known = id == 0 ? "General" : code;
    if (known != null && known.length() <= MOST_CHARACTERS) {
      sections.add(new ArrayList<>());
      for (String token : TOKEN.matcher(known).results().map(MatchResult::group).toList()) {
        if (token.equals(";")) {
          sections.add(new ArrayList<>());
        } else {
          sections.get(sections.size() - 1).add(token);
        }
      }
    }
    dependsOnLocale =
        id == 14
            || id == 22
            || (code == null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)))
            || (code != null && code.matches("(?i)\\[\\$-(F[48]00|x-sys).*"));
    date =
        dependsOnLocale
            || (!sections.isEmpty() && sections.get(0).stream().anyMatch(DateMask::isField));
  }

  static CellFormat of(int id, @Nullable String code, boolean from1904) {
    return new CellFormat(id, code, from1904);
  }

  boolean isDate() {
    return date;
  }

  static String plain(BigDecimal number) {
    return Math.abs(number.scale()) > MOST_PLAIN_PLACES
        ? number.toString()
        : number.toPlainString();
  }

  /**
   * The cell as an output repeats it: a date in ISO form, a code as it is shown, and any other
   * number in full.
   */
  String text(BigDecimal number, @Nullable String shown, String plain) {
    if (date) {
      return Objects.requireNonNullElse(DateMask.iso(number, from1904), plain);
    }
    boolean code =
        shown != null
            && number.scale() <= 0
            && !shown.equals(plain)
            && shown.matches("[\\p{Alnum}()/+ -]+")
            && shown.replaceAll("\\D", "").endsWith(plain);
    return code ? Objects.requireNonNull(shown) : plain;
  }

  @Nullable String show(BigDecimal number) {
    if (date) {
      return dependsOnLocale
          ? DateMask.iso(number, from1904)
          : DateMask.show(sections.get(0), number, from1904);
    }
    if (sections.isEmpty()) {
      return null;
    }
    int place = sectionFor(number);
    BigDecimal size =
        number.scale() <= 0 ? number.abs() : number.abs().round(SHOWN).stripTrailingZeros();
    String shown = NumberMask.show(sections.get(place), size);
    boolean minus = number.signum() < 0 && (place == 0 || hasConditions());
    return shown == null || shown.isBlank() ? null : (minus ? "-" : "") + shown.strip();
  }

  private boolean hasConditions() {
    return sections.size() > 1
        && sections.get(0).stream().anyMatch(token -> CONDITION.matcher(token).matches());
  }

  private int sectionFor(BigDecimal number) {
    if (hasConditions()) {
      return IntStream.range(0, sections.size())
          .filter(i -> sections.get(i).stream().allMatch(token -> allows(token, number)))
          .findFirst()
          .orElse(0);
    }
    int place = number.signum() < 0 ? 1 : number.signum() == 0 ? 2 : 0;
    return place < sections.size() && !sections.get(place).contains("@") ? place : 0;
  }

  private static boolean allows(String token, BigDecimal number) {
    Matcher condition = CONDITION.matcher(token);
    if (!condition.matches()) {
      return true;
    }
    int side = number.compareTo(new BigDecimal(condition.group(2)));
    return condition.group(1).contains(side < 0 ? "<" : side > 0 ? ">" : "=");
  }

  /** What a token that stands for no part of the value shows. */
  static String literal(String token) {
    return switch (token.charAt(0)) {
      case '"' -> token.substring(1, Math.max(1, token.length() - 1));
      case '\\' -> token.substring(1);
      case '_' -> " ";
      case '*' -> "";
      case '[' -> token.startsWith("[$") ? token.substring(2).replaceFirst("(-.*)?]", "") : "";
      default -> token;
    };
  }
}
