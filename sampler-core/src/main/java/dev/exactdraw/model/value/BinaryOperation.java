package dev.exactdraw.model.value;

/** The functions of two numbers, and the comparison of two texts. */
public enum BinaryOperation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  MOD,
  ROUND,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  EQUAL,
  UNEQUAL;

  public Value apply(Value a, Value b) {
    return switch (this) {
      case ADD -> Arithmetic.add(a, b);
      case SUBTRACT -> Arithmetic.subtract(a, b);
      case MULTIPLY -> Arithmetic.multiply(a, b);
      case DIVIDE -> Arithmetic.divide(a, b);
      case POWER -> Arithmetic.power(a, b);
      case MIN -> Arithmetic.extreme(-1, a, b);
      case MAX -> Arithmetic.extreme(1, a, b);
      case MOD -> Arithmetic.mod(a, b);
      case ROUND -> Arithmetic.roundTo(a, b);
      case LESS -> Value.of(Arithmetic.compare(a, b) < 0);
      case AT_MOST -> Value.of(Arithmetic.compare(a, b) <= 0);
      case GREATER -> Value.of(Arithmetic.compare(a, b) > 0);
      case AT_LEAST -> Value.of(Arithmetic.compare(a, b) >= 0);
      case EQUAL -> Value.of(areEqual(a, b));
      case UNEQUAL -> Value.of(!areEqual(a, b));
    };
  }

  private static boolean areEqual(Value a, Value b) {
    return a.isText() ? a.text().equals(b.text()) : Arithmetic.compare(a, b) == 0;
  }
}
