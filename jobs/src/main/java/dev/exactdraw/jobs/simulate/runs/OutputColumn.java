package dev.exactdraw.jobs.simulate.runs;

import dev.exactdraw.model.program.Program;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One of a model's outputs.
 *
 * @param index its place among a moment's values
 */
public record OutputColumn(String name, int index, Kind kind) implements Serializable {
  /** What a column holds. */
  public enum Kind {
    NUMBER,
    SHARED_NUMBER,
    TEXT,
    CELL
  }

  public static List<OutputColumn> allOf(Program program) {
    List<OutputColumn> columns = new ArrayList<>();
    for (Program.Output output : program.outputs()) {
      Kind kind = output.isCell() ? Kind.CELL : kindOf(program.variables().get(output.slot()));
      columns.add(new OutputColumn(output.name(), columns.size(), kind));
    }
    return List.copyOf(columns);
  }

  private static Kind kindOf(Program.Variable variable) {
    return variable.text() ? Kind.TEXT : variable.shared() ? Kind.SHARED_NUMBER : Kind.NUMBER;
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER || kind == Kind.SHARED_NUMBER;
  }
}
