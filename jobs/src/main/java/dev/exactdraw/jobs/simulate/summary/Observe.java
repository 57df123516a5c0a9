package dev.exactdraw.jobs.simulate.summary;

import dev.exactdraw.jobs.report.Facts;
import dev.exactdraw.jobs.report.Report;
import dev.exactdraw.jobs.run.Findings;
import dev.exactdraw.jobs.simulate.runs.Stretch;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Gathers observations until its input ends, and keeps them through checkpoints. */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState first.
abstract class Observe<I> extends AbstractStreamOperator<byte[]>
    implements OneInputStreamOperator<I, byte[]>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  final Subject subject;
  transient Observations seen;
  private transient ListState<byte[]> stored;

  Observe(Subject subject) {
    this.subject = subject;
  }

  @Override
  public void initializeState(StateInitializationContext context) throws Exception {
    super.initializeState(context);
    seen = new Observations(subject);
    stored =
        context
            .getOperatorStateStore()
            .getListState(new ListStateDescriptor<>("observations", byte[].class));
    for (byte[] part : stored.get()) {
      seen.add(part);
    }
  }

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    super.snapshotState(context);
    stored.update(List.of(seen.toBytes()));
  }

  /** Observes one task's stretches. */
  static final class InTask extends Observe<Stretch> {
    private static final long serialVersionUID = 1L;

    InTask(Subject subject) {
      super(subject);
    }

    @Override
    public void processElement(StreamRecord<Stretch> element) {
      seen.add(element.getValue());
    }

    @Override
    public void endInput() throws IOException {
      output.collect(new StreamRecord<>(seen.toBytes()));
      // A checkpoint may yet follow, and must not hold them twice.
      seen = new Observations(subject);
    }
  }

  /** Joins the tasks' observations, and sends the summary. */
  static final class OverTasks extends Observe<byte[]> {
    private static final long serialVersionUID = 1L;

    private final Findings.Sender sender;

    OverTasks(Subject subject, Findings.Sender sender) {
      super(subject);
      this.sender = sender;
    }

    @Override
    public void processElement(StreamRecord<byte[]> element) throws IOException {
      seen.add(element.getValue());
    }

    @Override
    public void endInput() throws IOException {
      Facts facts = SummaryTable.of(subject, seen.outputs());
      Report report = new Report("", facts, SummaryCharts.of(subject, seen.outputs()));
      sender.send(getRuntimeContext(), List.of(facts.toText(), report.body()));
    }
  }
}
