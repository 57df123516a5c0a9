package dev.exactdraw.jobs.table.number;

import org.jspecify.annotations.Nullable;

/**
 * What one column's cells show: as numbers, as labels that look like numbers, and as amounts of
 * money.
 */
final class ColumnSurvey {
  final Evidence plain = new Evidence();
  final Evidence amounts = new Evidence();
  private final Labels labels = new Labels();
  private @Nullable String sign;
  private boolean oneSignThroughout = true;

  void add(String cell) {
    plain.add(cell);
    if (!plain.hasText && cell.indexOf('.') >= 0) {
      labels.add(cell);
    }
    if (!oneSignThroughout) {
      return;
    }
    Amount amount = Amount.of(cell);
    if (amount != null) {
      oneSignThroughout = sign == null || sign.equals(amount.sign());
      sign = amount.sign();
      amounts.add(amount.number());
    } else if (!Character.isLetter(cell.charAt(0)) && !cell.equals("0")) {
      oneSignThroughout = !DecimalMark.isNumber(cell);
    }
  }

  void join(ColumnSurvey other) {
    plain.join(other.plain);
    amounts.join(other.amounts);
    labels.join(other.labels);
    oneSignThroughout &=
        other.oneSignThroughout && (sign == null || other.sign == null || sign.equals(other.sign));
    sign = sign != null ? sign : other.sign;
  }

  /** The sign that every number but 0 has, or "". */
  String currency() {
    return oneSignThroughout && sign != null ? sign : "";
  }

  boolean showsPoints() {
    return !plain.hasText && plain.points > 0;
  }

  boolean showsCommas() {
    return !plain.hasText && plain.commas > 0;
  }

  /** A date, a version or an item number proves nothing. */
  boolean provesPoints(String name) {
    return showsPoints() && !labels.mayBe(name);
  }
}
