package dev.exactdraw.jobs.simulate.runs;

import java.util.List;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.SimpleVersionedSerializer;

/**
 * Makes the runs. No record waits in a buffer to be worked on, so a checkpoint can fall between any
 * two steps, however slow they are.
 */
public final class RunSource implements Source<Stretch, RunRange, List<RunRange>> {
  private static final long serialVersionUID = 1L;

  private final RunPlan plan;

  public RunSource(RunPlan plan) {
    this.plan = plan;
  }

  @Override
  public Boundedness getBoundedness() {
    return Boundedness.BOUNDED;
  }

  @Override
  public SourceReader<Stretch, RunRange> createReader(SourceReaderContext context) {
    return new RunReader(context, new Runner(plan));
  }

  @Override
  public SplitEnumerator<RunRange, List<RunRange>> createEnumerator(
      SplitEnumeratorContext<RunRange> context) {
    return new RunDealer(
        context, plan.runs() == 0 ? List.of() : List.of(new RunRange(0, plan.runs(), null)));
  }

  @Override
  public SplitEnumerator<RunRange, List<RunRange>> restoreEnumerator(
      SplitEnumeratorContext<RunRange> context, List<RunRange> left) {
    return new RunDealer(context, left);
  }

  @Override
  public SimpleVersionedSerializer<RunRange> getSplitSerializer() {
    return new RunRange.Serializer();
  }

  @Override
  public SimpleVersionedSerializer<List<RunRange>> getEnumeratorCheckpointSerializer() {
    return new RunRange.ListSerializer();
  }
}
