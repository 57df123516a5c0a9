package dev.exactdraw.jobs.simulate;

import dev.exactdraw.bits.Key;
import dev.exactdraw.jobs.input.RowParser;
import dev.exactdraw.jobs.input.RowRecords;
import dev.exactdraw.jobs.simulate.runs.RowCells;
import dev.exactdraw.jobs.table.Column;
import dev.exactdraw.jobs.table.Row;
import dev.exactdraw.jobs.table.Table;
import dev.exactdraw.model.program.Cells;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.value.Value;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads the cells that a model uses from a row. */
record CellParser(List<Use> uses) implements RowParser<RowCells> {
  /** A column, and whether the model takes it as a text. */
  record Use(Column column, boolean text) implements Serializable {}

  /** Refuses a model that names a column which the table lacks. */
  static CellParser of(Program program, Table table) {
    List<Use> uses = new ArrayList<>();
    for (Program.Cell cell : program.cells()) {
      try {
        uses.add(new Use(table.column(cell.column()), cell.text()));
      } catch (IllegalArgumentException e) {
        throw program.refusal(cell.at(), String.valueOf(e.getMessage()));
      }
    }
    return new CellParser(uses);
  }

  @Override
  public RowRecords<RowCells> parse(Row row, Key key) {
    Value[] cells = new Value[uses.size()];
    for (int i = 0; i < cells.length; i++) {
      Column column = uses.get(i).column();
      cells[i] = uses.get(i).text() ? Value.ofText(row.text(column)) : number(row, column);
    }
    return RowRecords.of(1, (index, position) -> new RowCells(key, cells));
  }

  private static Value number(Row row, Column column) {
    BigDecimal number = row.number(column);
    try {
      return Cells.of(number);
    } catch (IllegalArgumentException e) {
      throw row.error(column, String.valueOf(e.getMessage()));
    }
  }
}
