package dev.exactdraw.model.reaction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.distribution.Cell;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.family.Geometric;
import dev.exactdraw.model.Model;
import dev.exactdraw.model.RandomModels;
import dev.exactdraw.model.program.Program;
import dev.exactdraw.model.run.Frame;
import dev.exactdraw.model.run.RunState;
import dev.exactdraw.model.run.RunStreams;
import dev.exactdraw.model.value.Value;
import dev.exactdraw.real.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each stated error bound holds, and is not uselessly wide. */
class RoughRatesTest {

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void idleTicksEncloseTheGeometricLaw() {
    Cell cell = new Cell();
    for (int i = 0; i < 4000; i++) {
      double chance =
          i % 2 == 0
              ? random.nextDouble()
              : Math.scalb(random.nextDouble(0.5, 1), -random.nextInt(39));
      int error = random.nextInt(9);
      BigDecimal off = new BigDecimal((random.nextBoolean() ? error : -error) * 0x1p-53);
      Distribution law =
          Geometric.of(Real.of(new BigDecimal(chance).multiply(BigDecimal.ONE.add(off))));

      assertThat(new IdleTicks().at(chance, error).locate(random.nextDouble(), cell)).isTrue();
      assertEncloses(cell, law);
    }
  }

  @Test
  void ratesEncloseTheirTotalAndTheirLaw() {
    RandomModels models = new RandomModels(3);
    Cell cell = new Cell();
    int located = 0;
    for (int i = 0; i < 600; i++) {
      StringBuilder text =
          new StringBuilder("A = 0\nB = 0\nC = 0\nk = 0\nreactions:\nA + B + C -> ; 0\n");
      for (int left = 1 << random.nextInt(6); left > 0; left--) {
        text.append("-> A; ").append(models.rate()).append('\n');
      }
      Rates rates = ratesOf(Model.parse(text.toString()).program());
      if (rates.total() > 0) {
        BigDecimal error = rates.exactTotal().subtract(new BigDecimal(rates.total())).abs();
        assertThat(error)
            .as("%s", text)
            .isLessThanOrEqualTo(new BigDecimal(rates.total() * rates.totalError() * 0x1p-53));
        assertThat(rates.locate(random.nextDouble(), cell)).isTrue();
        assertEncloses(cell, rates.exactLaw());
        located++;
      }
    }
    assertThat(located).isGreaterThan(400);
  }

  private Rates ratesOf(Program program) {
    RunStreams none = new RunStreams(List.of(), () -> null);
    Frame frame = new Frame(new RunState(4), new Value[0], Value.ONE, none, new Frame(0));
    frame.addStep();
    for (int slot = 0; slot < 3; slot++) {
      frame.set(slot, Value.of(random.nextLong(1L << random.nextInt(1, 12))));
    }
    frame.set(3, Value.of(BigDecimal.valueOf(random.nextLong(1L << 56), 16)));
    Counts counts = new Counts(program.reactions());
    Rates rates = new Rates(program.reactions(), counts);
    counts.load(frame);
    rates.startSpan();
    return rates;
  }

  /**
   * A cell counts an error as at least twice, and at most four times, the radius that it was given.
   */
  private static void assertEncloses(Cell cell, Distribution law) {
    assertThat(Cell.slack(cell.errorBits)).isLessThanOrEqualTo(1 << 17);
    long[] edges = {cell.belowHigh, cell.atHigh};
    for (int i = 0; i < 2; i++) {
      long exact = law.cdf(BigInteger.valueOf(cell.x - 1 + i), 128).floor(62).longValueExact();
      assertThat(Math.abs(exact - edges[i]))
          .as("%s at %s", law, cell.x)
          .isLessThanOrEqualTo(Cell.slack(cell.errorBits) / 2);
    }
  }
}
