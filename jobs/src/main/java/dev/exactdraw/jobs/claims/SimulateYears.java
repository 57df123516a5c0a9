package dev.exactdraw.jobs.claims;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.Draws;
import dev.exactdraw.flink.SamplingProcessFunction;
import dev.exactdraw.flink.StreamSpec;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** Draws the loss of each (policy, year). That key never comes again, so it leaves no state. */
final class SimulateYears extends SamplingProcessFunction<Key, PolicyYear, YearLoss> {
  private static final long serialVersionUID = 1;

  private final Portfolio portfolio;

  // A policy's years come together, so its distributions are made once and get their tables.
  private transient @Nullable Key modelled;
  private transient @Nullable Policy policy;

  SimulateYears(StreamSpec streams, Portfolio portfolio) {
    super(streams);
    this.portfolio = portfolio;
  }

  @Override
  protected void processElement(
      PolicyYear request, Draws draws, Context context, Collector<YearLoss> out) {
    if (policy == null || !request.policy().equals(modelled)) {
      policy = portfolio.policy(request);
      modelled = request.policy();
    }
    out.collect(new YearLoss(request.year(), 1, policy.yearlyLoss(draws)));
    draws.forgetKey();
  }
}
