package dev.exactdraw.model.value;

import java.math.BigDecimal;

/** Adds stored numbers exactly, and small whole ones without making objects. */
public final class ExactSum {
  private long whole;
  private BigDecimal rest = BigDecimal.ZERO;

  public void add(Value stored) {
    if (stored.scale == 0 && Value.fits(whole + stored.digits)) {
      whole += stored.digits;
    } else {
      add(stored.decimal());
    }
  }

  public void add(BigDecimal number) {
    rest = rest.add(number);
  }

  public BigDecimal total() {
    return rest.add(BigDecimal.valueOf(whole));
  }
}
