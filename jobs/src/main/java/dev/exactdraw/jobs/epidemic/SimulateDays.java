package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.jobs.output.Lines;
import dev.exactdraw.jobs.output.RowFormat;
import dev.exactdraw.jobs.output.columns.KeyCells;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** Moves one (place, replicate) on by a day for each record, with its compartments in state. */
final class SimulateDays extends SamplingProcessFunction<Key, PlaceDay, Lines> {
  private static final long serialVersionUID = 1;

  private final Places places;
  private final RowFormat format;
  private transient ValueState<Compartments> state;

  // A place's records come together, so its model is made once.
  private transient @Nullable Key modelled;
  private transient @Nullable SirModel model;

  SimulateDays(StreamSpec streams, Places places, RowFormat format) {
    super(streams);
    this.places = places;
    this.format = format;
  }

  @Override
  public void open(OpenContext openContext) throws Exception {
    super.open(openContext);
    state =
        getRuntimeContext()
            .getState(new ValueStateDescriptor<>("compartments", Compartments.class));
  }

  @Override
  protected void processElement(
      PlaceDay request, Draws draws, Context context, Collector<Lines> out) throws IOException {
    if (model == null || !request.place().equals(modelled)) {
      model = places.model(request);
      modelled = request.place();
    }
    boolean isStart = request.day() == 0;
    Compartments before = isStart ? model.start(request.firstInfected()) : state.value();
    Compartments after = isStart ? before : model.nextDay(before, draws);
    if (request.day() < places.days()) {
      state.update(after);
    } else {
      state.clear();
      draws.forgetKey();
    }
    List<String> cells =
        KeyCells.row(
            request.place(),
            request.replicate(),
            request.day(),
            after.susceptible(),
            after.infected(),
            after.recovered(),
            before.susceptible() - after.susceptible());
    out.collect(Lines.of(request.position(), format.line(cells)));
  }
}
