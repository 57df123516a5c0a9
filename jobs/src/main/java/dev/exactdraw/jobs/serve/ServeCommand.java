package dev.exactdraw.jobs.serve;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.jobs.cli.Ranges;
import dev.exactdraw.jobs.run.JobOptions;
import dev.exactdraw.jobs.run.JobRun;
import dev.exactdraw.jobs.run.JobRunner;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Timer;
import java.util.concurrent.Callable;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code exactdraw serve}: requests from one Kafka topic, values to another. */
@Command(
    name = "serve",
    description = "Answer JSON requests from a Kafka topic on another, exactly once.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  exactdraw serve --bootstrap-servers 127.0.0.1:9092 --requests requests --values values \\",
      "      --dead-letters dead-letters --checkpoint-dir serve-state --seed 42",
      "%nA request:",
      "  {\"id\": \"r1\", \"key\": \"policy-9\", \"distribution\": \"poisson(3.7)\", \"count\": 2}"
    })
public final class ServeCommand implements Callable<Integer> {
  private static final long REPORT_MILLIS = 5000;

  @Spec CommandSpec spec;
  @Mixin KafkaOptions kafka;
  @Mixin LossOptions losses;
  @Mixin JobOptions job;

  @Override
  public Integer call() {
    if (!spec.commandLine().getParseResult().hasMatchedOption("--checkpoint-dir")) {
      throw new IllegalArgumentException(
          "serve needs --checkpoint-dir: without it, a restart would repeat every key's values");
    }
    Ranges.check("--accept-loss", losses.checkpoint, 0, Long.MAX_VALUE);
    kafka.check();
    return new JobRunner(job).run(this::serve);
  }

  private void serve(JobRun run) {
    TransactionTimeout.fitCheckpoints(run.env(), kafka.transactionMillis());
    Topics topics = new Topics(kafka, run.id(), losses.checkpoint);
    SingleOutputStreamOperator<Tuple2<Key, Message>> requests =
        run.env()
            .fromSource(
                topics.requests(skipTo(run)),
                WatermarkStrategy.noWatermarks(),
                "requests",
                Message.TYPE)
            .uid("requests")
            .process(new KeyFinder(), Types.TUPLE(KeyTypeInfo.INSTANCE, Message.TYPE))
            .name("find keys")
            .uid("find-keys");
    SingleOutputStreamOperator<Tuple2<String, String>> answers =
        requests
            .keyBy(request -> request.f0, KeyTypeInfo.INSTANCE)
            .process(new Answerer(run.streams()), Types.TUPLE(Types.STRING, Types.STRING))
            .name("draw")
            .uid("draw");
    answers.sinkTo(topics.values()).name("values").uid("values");
    requests
        .getSideOutput(DeadLetters.TAG)
        .union(answers.getSideOutput(DeadLetters.TAG))
        .sinkTo(topics.deadLetters())
        .name("dead letters")
        .uid("dead-letters");

    JobClient client = run.start();
    PrintWriter err = spec.commandLine().getErr();
    err.println("Serving requests from topic " + kafka.requests);
    Timer reports = new Timer("serve progress", true);
    try {
      reports.schedule(new Progress(client, err), 0, REPORT_MILLIS);
      run.await(client);
    } finally {
      reports.cancel();
    }
  }

  /** A run with no checkpoint has answered nothing, and starts with what the topic has now. */
  private Map<Integer, Long> skipTo(JobRun run) {
    Map<Integer, Long> starts = Brokers.trimmedStarts(kafka.properties(), kafka.requests);
    losses.checkSkipsOnly(starts);
    boolean restores =
        run.env().getConfiguration().getOptional(StateRecoveryOptions.SAVEPOINT_PATH).isPresent();
    return restores ? losses.skipTo : starts;
  }
}
