package dev.exactdraw.model.value;

import java.math.RoundingMode;

/** The functions of one number. */
public enum UnaryOperation {
  NEGATE,
  EXP,
  LOG,
  SQRT,
  ABS,
  FLOOR,
  CEIL,
  ROUND,
  NOT,
  /** 1 for any number but 0. */
  TRUTH;

  public Value apply(Value a) {
    return switch (this) {
      case NEGATE -> Arithmetic.negate(a);
      case EXP -> Value.of(a.real().exp());
      case LOG -> Value.of(a.real().log());
      case SQRT -> Value.of(a.real().sqrt());
      case ABS -> Arithmetic.abs(a);
      case FLOOR -> Rounding.whole(a, RoundingMode.FLOOR);
      case CEIL -> Rounding.whole(a, RoundingMode.CEILING);
      case ROUND -> Rounding.whole(a, RoundingMode.HALF_UP);
      case NOT -> Value.of(a.signum() == 0);
      case TRUTH -> Value.of(a.signum() != 0);
    };
  }
}
