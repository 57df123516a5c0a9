package dev.exactdraw.jobs.claims;

import dev.exactdraw.bits.Key;
import dev.exactdraw.flink.KeyTypeInfo;
import dev.exactdraw.internal.Internal;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** Asks for one year of a policy. It carries the policy's numbers for each option's template. */
@Internal
public record PolicyYear(
    @TypeInfo(KeyTypeInfo.Factory.class) Key policy,
    long year,
    String frequencyNumbers,
    String severityNumbers,
    String deductibleNumbers,
    String limitNumbers) {

  Key key() {
    return Key.tuple(policy, Key.of(year));
  }
}
