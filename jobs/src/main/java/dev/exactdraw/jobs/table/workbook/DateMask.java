package dev.exactdraw.jobs.table.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows a number of days as a date or a time. */
final class DateMask {
  private static final Pattern FIELD = Pattern.compile("(?i)y+|m+|d+|h+|s+|AM/PM|\\[(h+|m+|s+)]");
  private static final double LAST_DAY = 2_958_466;

  /** Spreadsheets count a 29 February 1900, which there was not. */
  private static final int MARCH_1900 = 61;

  private DateMask() {}

  static boolean isField(String token) {
    return FIELD.matcher(token).matches();
  }

  private static @Nullable LocalDateTime moment(BigDecimal days, boolean from1904) {
    double rough = days.doubleValue();
    if (!(rough >= 0 && rough < LAST_DAY)) {
      return null;
    }
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, rough < MARCH_1900 ? 31 : 30);
    return start.atStartOfDay().plusSeconds(Math.round(rough * 86_400));
  }

  static @Nullable String iso(BigDecimal days, boolean from1904) {
    LocalDateTime moment = moment(days, from1904);
    if (moment == null) {
      return null;
    }
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (days.compareTo(BigDecimal.ONE) < 0) {
      return time;
    }
    return moment.toLocalDate()
        + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  /** Gives null for elapsed times and parts of a second. */
  static @Nullable String show(List<String> tokens, BigDecimal days, boolean from1904) {
    LocalDateTime moment = moment(days, from1904);
    List<String> fields =
        tokens.stream()
            .filter(DateMask::isField)
            .map(token -> token.toLowerCase(Locale.ROOT))
            .toList();
    if (moment == null
        || tokens.contains("0")
        || fields.stream().anyMatch(field -> field.startsWith("["))) {
      return null;
    }
    StringBuilder shown = new StringBuilder();
    int place = 0;
    for (String token : tokens) {
      shown.append(
          isField(token)
              ? DateTimeFormatter.ofPattern(pattern(fields, place++), Locale.US).format(moment)
              : CellFormat.literal(token));
    }
    return shown.toString().strip();
  }

  /** An m is a minute after an hour or before a second. */
  private static String pattern(List<String> fields, int place) {
    String field = fields.get(place);
    int length = field.length();
    boolean minute =
        (place > 0 && fields.get(place - 1).startsWith("h"))
            || (place + 1 < fields.size() && fields.get(place + 1).startsWith("s"));
    return switch (field.charAt(0)) {
      case 'y' -> length <= 2 ? "uu" : "uuuu";
      case 'm' -> (minute && length <= 2 ? "m" : "M").repeat(Math.min(5, length));
      case 'd' -> length <= 2 ? field : "E".repeat(Math.min(4, length));
      case 'h' -> (fields.contains("am/pm") ? "h" : "H").repeat(Math.min(2, length));
      case 's' -> "s".repeat(Math.min(2, length));
      default -> "a";
    };
  }
}
