package dev.exactdraw.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.sql.RowStreams.Cursor;
import dev.exactdraw.sql.RowStreams.Outcome;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowStreamsTest {
  private static final Key KEY = Key.of("policy-9");
  private static final String WIDE = "uniform(0, 1e15)";

  private static RowStreams streams(long seed, String stream, String epsilon) {
    return new RowStreams(
        Seed.of(seed), stream, new BigDecimal(epsilon), ResultType.BIGINT, ResultType::scalarName);
  }

  @Test
  void aStreamGoesOnFromItsStoredBytes() {
    Sampler plain = Sampler.builder().seed(Seed.of(42)).stream("s").key(KEY).epsilon(0.01).build();
    byte[] state = null;
    for (long number = 0; number < 50; number++) {
      Cursor cursor = streams(42, "s", "0.01").open(KEY, state);
      assertThat(cursor.draw(WIDE))
          .isEqualTo(new Outcome(number, plain.draw(Distributions.parse(WIDE)), null));
      state = cursor.state();
    }
    assertThat(state).isEqualTo(plain.state().toBytes());
  }

  @Test
  void aRefusedRequestChangesNothing() {
    Cursor cursor = streams(42, "s", "0").open(KEY, null);
    cursor.draw(WIDE);
    byte[] before = cursor.state();
    for (String law : List.of("poisson(-1)", "normal(0, 1, 0.5)", "")) {
      Outcome outcome = cursor.draw(law);
      assertThat(outcome).isEqualTo(Outcome.refused(outcome.error()));
      assertThat(outcome.error()).contains("policy-9", law);
      assertThat(cursor.state()).isEqualTo(before);
    }
  }

  @Test
  void aValueThatDoesNotFitStillCountsAsDrawn() {
    String huge = "uniform(1e30, 2e30)";
    Sampler plain = Sampler.seeded(Seed.of(42), "s", KEY);
    plain.drawBig(Distributions.parse(huge));
    Cursor cursor = streams(42, "s", "0").open(KEY, null);

    Outcome outcome = cursor.draw(huge);

    assertThat(outcome).isEqualTo(new Outcome(0L, null, outcome.error()));
    assertThat(outcome.error()).contains("policy-9", "BIGINT");
    assertThat(cursor.draw(WIDE))
        .isEqualTo(new Outcome(1L, plain.draw(Distributions.parse(WIDE)), null));
  }

  @Test
  void stateOfAnotherStreamIsRefused() {
    Cursor cursor = streams(42, "s", "0").open(KEY, null);
    cursor.draw(WIDE);
    assertRefused(streams(43, "s", "0"), cursor, "seed");
    assertRefused(streams(42, "t", "0"), cursor, "stream name");
    assertRefused(streams(42, "s", "0.5"), cursor, "epsilon");
  }

  private static void assertRefused(RowStreams other, Cursor stored, String difference) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> other.open(KEY, stored.state()))
        .withMessageContainingAll("policy-9", difference);
  }
}
