package dev.exactdraw.model;

import dev.exactdraw.internal.Internal;
import dev.exactdraw.model.program.Machine;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.run.RunState;
import dev.exactdraw.model.value.Value;
import java.math.BigDecimal;

/** Reads a run's variables by name, for an engine that keeps the state. */
@Internal
public record StateView(Program program, RunState state) implements Variables {
  @Override
  public BigDecimal time() {
    return Machine.time(program, state.steps()).decimal();
  }

  @Override
  public BigDecimal number(String name) {
    Program.Variable variable = program.variable(name);
    if (variable.text()) {
      throw new IllegalArgumentException(name + " holds texts, not numbers");
    }
    Value value = state.value(variable.slot());
    if (value == null) {
      throw new IllegalStateException(name + " has no value before the first step");
    }
    BigDecimal number = value.decimal();
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  @Override
  public String text(String name) {
    Value value = state.value(program.variable(name).slot());
    return value == null ? "" : value.isText() ? value.text() : value.decimal().toPlainString();
  }
}
