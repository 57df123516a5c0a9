package example;

import dev.exactdraw.Distributions;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/** Draws a number of claims for each policy, and prints them. */
public final class Claims {
  /** A policy, and its mean number of claims. */
  public record Policy(String id, double rate) {}

  private Claims() {}

  public static void main(String[] args) throws Exception {
    Configuration local = new Configuration().set(RestOptions.BIND_ADDRESS, "127.0.0.1");
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment(local);
    env.setParallelism(1); // Only to print in input order: the values are the same at any.
    DataStream<Policy> policies =
        env.fromData(
            new Policy("policy-9", 3.7), new Policy("policy-4", 120), new Policy("policy-9", 3.7));

    DataStream<Long> claims = policies
        .keyBy(Policy::id)
        .process(new SamplingProcessFunction<String, Policy, Long>(StreamSpec.of(Seed.of(42), "claims")) {
          @Override
          protected void processElement(Policy policy, Draws draws, Context context, Collector<Long> out) {
            out.collect(draws.draw(Distributions.poisson(policy.rate())));
          }
        });

    claims.print();
    env.execute("claims");
  }
}
