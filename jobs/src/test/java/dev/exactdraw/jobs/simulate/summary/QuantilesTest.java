package dev.exactdraw.jobs.simulate.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantilesTest {
  private static final int[] SHARES = {0, 5, 250, 500, 950, 995, 1000};

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 1000, 50_000})
  void areExactOrWithinTheStatedErrorHoweverTheValuesAreSplit(int count) throws IOException {
    double[] values =
        new SplittableRandom(count).doubles(count).map(u -> Math.tan(3 * u - 1)).toArray();
    Quantiles whole = new Quantiles(1000);
    Arrays.stream(values).forEach(whole::add);
    Arrays.sort(values);
    Quantiles joined = new Quantiles(1000);
    for (int part = 0; part < 3; part++) {
      Quantiles some = new Quantiles(1000);
      Arrays.stream(values, part * count / 3, (part + 1) * count / 3).forEach(some::add);
      DataOutputSerializer out = new DataOutputSerializer(1);
      some.write(out);
      joined.addFrom(new DataInputDeserializer(out.getCopyOfBuffer()));
    }

    assertThat(whole.error())
        .isEqualTo(joined.error())
        .isLessThanOrEqualTo(count <= 1000 ? 0 : 1.0 / 16);
    for (int share : SHARES) {
      double exact = values[Math.max(0, (share * count + 999) / 1000 - 1)];
      assertThat(whole.at(share))
          .isEqualTo(joined.at(share))
          .isBetween(exact - whole.error() * Math.abs(exact), exact);
    }
  }
}
