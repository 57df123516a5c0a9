package dev.exactdraw.flink.table.process;

import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.table.call.FlinkValues;
import dev.exactdraw.flink.table.call.StreamFunction;
import dev.exactdraw.internal.Internal;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.RowStreams.Outcome;
import dev.exactdraw.sql.SqlKeys;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.RowData.FieldGetter;
import org.apache.flink.types.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads the key and the distribution of a process table function's rows, and draws for them. An
 * error fails the task, unless the call keeps errors.
 */
@Internal
public final class ProcessRows {
  private final String name;
  private final StreamArguments arguments;
  private final RowStreams streams;
  private final List<FieldGetter> keyParts;
  private final int lawColumn;

  ProcessRows(StreamFunction function, InputColumns columns, StreamArguments arguments, Seed seed) {
    this.name = function.sqlName();
    this.arguments = arguments;
    this.streams =
        new RowStreams(
            seed, arguments.stream(), arguments.epsilon(), function.type(), function::formOf);
    this.keyParts =
        columns.key().stream()
            .map(column -> RowData.createFieldGetter(columns.type(column), column))
            .toList();
    String lawName = arguments.lawColumn();
    this.lawColumn = lawName == null ? -1 : columns.names().indexOf(lawName);
  }

  /** Draws for the row, and updates the key's state. */
  public Outcome draw(Row state, RowData row) {
    return answer(
        row,
        (key, law) -> {
          RowStreams.Cursor cursor = streams.open(key, (byte[]) state.getField(0));
          Outcome outcome = cursor.draw(law);
          state.setField(0, cursor.state());
          return outcome;
        });
  }

  /** Leaves the row's stream as it is. */
  Outcome refuse(RowData row, String cause) {
    return answer(row, (key, law) -> Outcome.refused(key, cause));
  }

  /** Whether the row has a key and a distribution. Any other has no place in a stream. */
  boolean isRequest(RowData row) {
    return (lawColumn < 0 || !row.isNullAt(lawColumn))
        && keyParts.stream().allMatch(part -> part.getFieldOrNull(row) != null);
  }

  private Outcome answer(RowData row, BiFunction<Key, String, Outcome> request) {
    String law =
        lawColumn < 0 || row.isNullAt(lawColumn)
            ? arguments.law()
            : row.getString(lawColumn).toString();
    Key key;
    try {
      key = keyOf(row);
    } catch (IllegalArgumentException e) {
      return checked(Outcome.refused(String.valueOf(e.getMessage())));
    }
    return key == null || law == null ? Outcome.NONE : checked(request.apply(key, law));
  }

  private Outcome checked(Outcome outcome) {
    if (outcome.error() != null && !arguments.keepErrors()) {
      throw new IllegalArgumentException(
          name + ": " + outcome.error() + " (keep_errors => TRUE keeps such rows)");
    }
    return outcome;
  }

  private @Nullable Key keyOf(RowData row) {
    Object[] parts = new Object[keyParts.size()];
    for (int i = 0; i < parts.length; i++) {
      Object part = keyParts.get(i).getFieldOrNull(row);
      if (part == null) {
        return null;
      }
      parts[i] = FlinkValues.toJava(part);
    }
    return SqlKeys.of(parts, 0);
  }
}
