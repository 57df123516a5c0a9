package dev.exactdraw.spark;

import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import dev.exactdraw.flink.table.ExactDrawSql;
import dev.exactdraw.spark.ConformanceITCase.Value;
import dev.exactdraw.spark.Request.Shape;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.table.api.bridge.java.StreamTableEnvironment;
import org.apache.flink.types.Row;
import org.apache.flink.util.CloseableIterator;
import org.apache.flink.util.Collector;

/** The Flink half of the conformance test. */
final class FlinkRuns {
  private static final TypeInformation<Row> REQUEST =
      Types.ROW_NAMED(
          new String[] {"who", "seq", "name", "id", "tag", "template", "p"},
          Types.INT,
          Types.INT,
          Types.STRING,
          Types.LONG,
          Types.PRIMITIVE_ARRAY(Types.BYTE),
          Types.STRING,
          Types.DOUBLE);

  private FlinkRuns() {}

  /** Draws for each request once under each shape of key, all in one keyed operator. */
  static List<Value> dataStream(List<Request> requests) throws Exception {
    List<Row> rows = new ArrayList<>();
    for (Request request : requests) {
      for (Shape shape : Shape.values()) {
        rows.add(Row.of(shape.name(), request.owner(), request.seq()));
      }
    }
    return values(
        environment()
            .fromData(rows, Types.ROW(Types.STRING, Types.INT, Types.INT))
            .setParallelism(1)
            .keyBy(
                row -> Shape.valueOf(row.getFieldAs(0)).key.apply(request(row)),
                KeyTypeInfo.INSTANCE)
            .process(new Drawing(), Types.ROW(Types.STRING, Types.INT, Types.INT, Types.BIG_DEC))
            .executeAndCollect());
  }

  /** Runs a query over the view {@code requests}, whose rows arrive in order. */
  static List<Value> sql(List<Request> requests, String query) throws Exception {
    StreamExecutionEnvironment env = environment();
    StreamTableEnvironment tables = StreamTableEnvironment.create(env);
    ExactDrawSql.register(tables);
    List<Row> rows = requests.stream().map(r -> Row.of(ConformanceITCase.cells(r))).toList();
    tables.createTemporaryView("parts", env.fromData(rows, REQUEST).setParallelism(1));
    tables.executeSql("CREATE TEMPORARY VIEW requests AS " + ConformanceITCase.WITH_LAWS);
    return values(tables.executeSql(query).collect());
  }

  static StreamExecutionEnvironment environment() {
    Configuration configuration = new Configuration();
    for (String option :
        List.of(
            "rest.bind-address",
            "jobmanager.bind-host",
            "taskmanager.bind-host",
            "taskmanager.host")) {
      configuration.setString(option, "127.0.0.1");
    }
    return StreamExecutionEnvironment.createLocalEnvironment(2, configuration);
  }

  private static Request request(Row row) {
    return new Request(row.getFieldAs(1), row.getFieldAs(2));
  }

  private static List<Value> values(CloseableIterator<Row> result) throws Exception {
    try (result) {
      List<Value> values = new ArrayList<>();
      result.forEachRemaining(row -> values.add(Value.of(row::getField)));
      return values;
    }
  }

  private static final class Drawing extends SamplingProcessFunction<Key, Row, Row> {
    private static final long serialVersionUID = 1L;

    Drawing() {
      super(StreamSpec.of(Seed.of(42), "claims"));
    }

    @Override
    protected void processElement(Row row, Draws draws, Context context, Collector<Row> out) {
      out.collect(Row.join(row, Row.of(draws.drawValue(Distributions.parse(request(row).law())))));
    }
  }
}
