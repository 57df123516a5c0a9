package dev.exactdraw.jobs.epidemic;

import dev.exactdraw.internal.Internal;

/** The people of one place on one day. Public so that Flink can keep it in state as a POJO. */
@Internal
public record Compartments(long susceptible, long infected, long recovered) {}
