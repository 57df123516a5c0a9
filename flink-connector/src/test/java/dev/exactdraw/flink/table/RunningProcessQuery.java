package dev.exactdraw.flink.table;

import dev.exactdraw.flink.testing.Cluster;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.streaming.api.functions.source.legacy.SourceFunction;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.table.api.DataTypes;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;

/**
 * A streaming query over {@code requests(id, seq, law, ts)} that a test feeds row by row. Only one
 * runs at a time.
 */
final class RunningProcessQuery implements AutoCloseable {
  private static final Queue<Object> INPUT = new ConcurrentLinkedQueue<>();
  private static final Queue<Row> OUTPUT = new ConcurrentLinkedQueue<>();

  private final JobClient job;

  RunningProcessQuery(StreamExecutionEnvironment env, String query) throws Exception {
    INPUT.clear();
    OUTPUT.clear();
    env.setBufferTimeout(5);
    StreamTableEnvironment tables = tables(env);
    tables
        .toDataStream(tables.sqlQuery(query))
        .filter(row -> OUTPUT.add(row))
        .sinkTo(new DiscardingSink<>());
    job = env.executeAsync();
  }

  @SuppressWarnings("deprecation") // The legacy source is the short way to emit chosen watermarks.
  static StreamTableEnvironment tables(StreamExecutionEnvironment env) {
    StreamTableEnvironment tables = StreamTableEnvironment.create(env);
    ExactDrawSql.register(tables);
    DataStream<Row> requests =
        env.addSource(
            new Feed(),
            Types.ROW_NAMED(
                new String[] {"id", "seq", "law"}, Types.STRING, Types.INT, Types.STRING));
    tables.createTemporaryView(
        "requests",
        requests,
        Schema.newBuilder()
            .columnByMetadata("ts", DataTypes.TIMESTAMP_LTZ(3), "rowtime")
            .watermark("ts", "SOURCE_WATERMARK()")
            .build());
    return tables;
  }

  /** The row's time is {@code seq / 10}, so that times tie. */
  void send(String id, int seq, String law) {
    INPUT.add(Row.of(id, seq, law));
  }

  void advanceWatermark(long time) {
    INPUT.add(new Watermark(time));
  }

  /** Waits for the next rows, or throws the job's failure. */
  List<Row> take(int count) throws Exception {
    Cluster.await(job, () -> OUTPUT.size() >= count);
    return Stream.generate(OUTPUT::remove).limit(count).toList();
  }

  String stopWithSavepoint(Path folder) throws Exception {
    return Cluster.stop(job, folder);
  }

  @Override
  public void close() throws Exception {
    if (!job.getJobStatus().get().isTerminalState()) {
      job.cancel().get();
    }
    job.getJobExecutionResult().handle((result, failure) -> null).get();
  }

  @SuppressWarnings("deprecation")
  private static final class Feed implements SourceFunction<Row> {
    private static final long serialVersionUID = 1L;

    private volatile boolean running = true;

    @Override
    public void run(SourceContext<Row> context) throws InterruptedException {
      while (running) {
        Object next = INPUT.poll();
        if (next instanceof Row row) {
          context.collectWithTimestamp(row, row.<Integer>getFieldAs(1) / 10);
        } else if (next instanceof Watermark watermark) {
          context.emitWatermark(watermark);
        } else {
          Thread.sleep(5);
        }
      }
    }

    @Override
    public void cancel() {
      running = false;
    }
  }
}
