package dev.exactdraw.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exactness by walking every Z and every bit string to a fixed depth. */
class EnumerationTest {
  private static final int DEPTH = 22;

  private record Recycled(long x, long m) {}

  /** Masses are in units of 2^-DEPTH / M. */
  private static final class Walk {
    final Map<Recycled, long[]> massOfEachZ = new HashMap<>();
    final long m;
    final long delta;
    long unfinished;

    Walk(long m, long delta, Function<Step, LiteralStep.Outcome> step) {
      this.m = m;
      this.delta = delta;
      for (long z = 0; z < m; z++) {
        visit(z, 0, 0, step);
      }
    }

    private void visit(long z, int prefix, int length, Function<Step, LiteralStep.Outcome> step) {
      // The padding only lets the step finish; an outcome counts once it has read none of it.
      byte[] bits = new byte[32];
      Arrays.fill(bits, (byte) 0x65);
      ByteBuffer.wrap(bits).putInt((int) ((long) prefix << (32 - length)));
      LiteralStep.Outcome outcome = step.apply(new Step(z, m, delta, bits));
      if (outcome.bits() <= length) {
        Recycled key = new Recycled(outcome.x().longValueExact(), outcome.m());
        massOfEachZ.computeIfAbsent(key, k -> new long[(int) k.m()])[(int) outcome.z()] +=
            1L << (DEPTH - length);
      } else if (length == DEPTH) {
        unfinished++;
      } else {
        visit(z, 2 * prefix, length + 1, step);
        visit(z, 2 * prefix + 1, length + 1, step);
      }
    }

    void assertLaw(long[] weights, long first) {
      long total = Arrays.stream(weights).sum();
      assertThat(unfinished).isLessThan((m << DEPTH) / 10_000);
      assertThat(massOfEachZ.keySet()).allMatch(key -> weights[(int) (key.x() - first)] > 0);
      for (int i = 0; i < weights.length; i++) {
        long x = first + i;
        long finished =
            massOfEachZ.entrySet().stream()
                .filter(e -> e.getKey().x() == x)
                .flatMapToLong(e -> Arrays.stream(e.getValue()))
                .sum();
        assertThat(weights[i] * (m << DEPTH))
            .isBetween(finished * total, (finished + unfinished) * total);
      }
    }

    void assertUniform() {
      assertThat(massOfEachZ.keySet()).anyMatch(key -> key.m() > 1);
      massOfEachZ.forEach(
          (key, masses) -> assertThat(masses).as("uniform Z at %s", key).containsOnly(masses[0]));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bernoulli(1/3)           | 2 1         | 0  | 1  | 200",
        "bernoulli(0.5)           | 1 1         | 0  | 7  | 100",
        "categorical(1, 0, 2, 4)  | 1 0 2 4     | 0  | 5  | 150",
        "binomial(3, 0.25)        | 27 27 9 1   | 0  | 12 | 64",
        "uniform(-2, 2)           | 1 1 1 1 1   | -2 | 33 | 128",
        "constant(4)              | 1           | 4  | 3  | 90"
      })
  void lawAndRecycledStateAreExact(String text, String weights, long first, long m, long delta) {
    Distribution law = Vectors.fresh(text);
    Oracle oracle = new Oracle(law, false);
    for (Walk walk :
        List.of(
            new Walk(m, delta, step -> step.literal(oracle)),
            new Walk(m, delta, step -> step.fast(law)))) {
      walk.assertLaw(Arrays.stream(weights.split(" ")).mapToLong(Long::parseLong).toArray(), first);
      walk.assertUniform();
    }
  }

  @Test
  void aWindowWidenedAcrossAJumpIsCaught() {
    Oracle oracle = new Oracle(Vectors.fresh("bernoulli(1/3)"), false);
    Walk walk =
        new Walk(
            5,
            200,
            step -> {
              LiteralStep literal =
                  new LiteralStep(oracle, step.bits(), step.z(), step.m(), step.delta());
              BigInteger x = literal.findX();
              LiteralStep.Window window = literal.window(x, 64);
              BigInteger upper = window.upper().add(BigInteger.valueOf(3));
              return LiteralStep.recycle(
                  x,
                  new LiteralStep.Window(window.lower(), window.v(), upper, window.s()),
                  literal.lookedAt());
            });
    walk.assertLaw(new long[] {2, 1}, 0);
    assertThatThrownBy(walk::assertUniform)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("uniform Z");
  }
}
