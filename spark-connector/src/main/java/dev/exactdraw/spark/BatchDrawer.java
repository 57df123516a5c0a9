package dev.exactdraw.spark;

import dev.exactdraw.bits.Key;
import dev.exactdraw.sql.RowStreams;
import dev.exactdraw.sql.RowStreams.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.streaming.ValueState;
import org.apache.spark.sql.types.StructField;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;

/** Draws for one key's rows of one batch. */
final class BatchDrawer {
  private final ProcessorSettings settings;
  private final RowLayout layout;
  private final RowSorter sorter;
  private final RowStreams streams;

  BatchDrawer(ProcessorSettings settings, RowLayout layout) {
    this.settings = settings;
    this.layout = layout;
    this.sorter = new RowSorter(layout);
    this.streams = settings.newStreams();
  }

  /** Draws them all before it returns, so the state is right however much of the output is read. */
  Iterator<Row> draw(Key key, Iterator<Row> rows, ValueState<byte[]> state) {
    RowStreams.Cursor cursor = streams.open(key, state.get());
    List<Row> output = new ArrayList<>();
    for (List<Row> tied : sorter.sort(rows)) {
      boolean interchangeable = tied.stream().skip(1).allMatch(tied.get(0)::equals);
      for (Row row : tied) {
        String law = layout.law(row, settings.law());
        Outcome outcome;
        if (law == null) {
          outcome = Outcome.NONE;
        } else {
          outcome = interchangeable ? cursor.draw(law) : Outcome.refused(tieMessage(key, row));
        }
        if (outcome.error() != null && !settings.keepErrors()) {
          throw new IllegalArgumentException(
              "ExactDrawProcessor: " + outcome.error() + " (keepErrors() keeps such rows)");
        }
        output.add(extend(row, outcome));
      }
    }
    state.update(cursor.state());
    return CollectionConverters.asScala(output.iterator());
  }

  private String tieMessage(Key key, Row row) {
    return "key "
        + key
        + ": different rows have "
        + layout.orderFields().stream().map(StructField::name).toList()
        + " = "
        + Arrays.deepToString(layout.order(row))
        + ", so their order is not fixed. Give orderBy a column that tells them apart.";
  }

  static Row extend(Row row, Outcome outcome) {
    int width = row.length();
    Object[] values = new Object[width + RowStreams.COLUMNS.size()];
    for (int i = 0; i < width; i++) {
      values[i] = row.get(i);
    }
    values[width] = outcome.number();
    values[width + 1] = outcome.value();
    values[width + 2] = outcome.error();
    return RowFactory.create(values);
  }
}
