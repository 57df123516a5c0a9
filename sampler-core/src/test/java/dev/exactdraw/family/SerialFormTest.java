package dev.exactdraw.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exactdraw.Distributions;
import dev.exactdraw.RandomLaws;
import dev.exactdraw.Sampler;
import dev.exactdraw.Vectors;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.internal.Limits;
import dev.exactdraw.real.Real;
import dev.exactdraw.text.Formula;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every law that Java can make ships inside a job, and a built-in one does so as its text. */
class SerialFormTest {
  private static byte[] bytes(Distribution law) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(law);
    }
    return bytes.toByteArray();
  }

  static Distribution copy(Distribution law) throws IOException, ClassNotFoundException {
    return (Distribution) new ObjectInputStream(new ByteArrayInputStream(bytes(law))).readObject();
  }

  private static Object stored(String name) throws IOException, ClassNotFoundException {
    try (InputStream in = SerialFormTest.class.getResourceAsStream("/serialized/" + name)) {
      return new ObjectInputStream(in).readObject();
    }
  }

  private static Distribution assertShips(Distribution law) throws Exception {
    Distribution copy = copy(law);
    assertThat(copy.lowerBound()).isEqualTo(law.lowerBound());
    Sampler original = Sampler.seeded(1, "serial", "key");
    Sampler shipped = Sampler.seeded(1, "serial", "key");
    for (int i = 0; i < 5; i++) {
      assertThat(shipped.drawValue(copy)).isEqualTo(original.drawValue(law));
    }
    assertThat(shipped.state()).isEqualTo(original.state());
    return copy;
  }

  private static double[] ones(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1);
    return weights;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(3.7)",
        "binomial(5, 1)",
        "poisson(1e-5001/1e3999)",
        "constant(2.5, step=0.5)",
        "softmax(1, -inf, pi)",
        "truncate(normal(0, 1, step=0.01), high=1/3)",
        "mixture(0.9, constant(0.25), 1 - exp(-0.1), lognormal(7, 1.2, step=0.01))"
      })
  void aBuiltInLawShipsAsItsText(String text) throws Exception {
    Distribution law = Vectors.fresh(text);
    assertThat(new String(bytes(law), StandardCharsets.ISO_8859_1))
        .contains(text)
        .doesNotContain(law.getClass().getName(), Real.class.getName(), "lowerBound");
    assertThat(assertShips(law)).hasToString(text);
  }

  @Test
  void aUsersOwnLawShipsWithinBuiltInOnes() throws Exception {
    Distribution own = new OwnDistributionTest.YuleSimon();
    Distribution law =
        Distributions.mixture(
            ones(4),
            Distributions.truncate(own, 3, 900),
            Distributions.constant(-2),
            own,
            Distributions.poisson(50));
    assertThat(assertShips(law)).hasToString(law.toString());
  }

  @Test
  void aLawPastTheLimitsOnTextShips() throws Exception {
    Distribution law =
        Distributions.mixture(
            ones(2),
            Distributions.categorical(ones(Limits.WEIGHTS)),
            Distributions.categorical(ones(1000)));
    assertThatThrownBy(() -> Vectors.fresh(law.toString())).hasMessageContaining("past the limit");
    assertThat(copy(law).toString().equals(law.toString())).isTrue();
  }

  @Test
  void aLongLawThatRepeatsIsNotWrittenEachTime() throws Exception {
    Distribution[] parts = new Distribution[200];
    Arrays.fill(parts, Distributions.categorical(ones(1000)));
    Distribution law = Distributions.mixture(ones(parts.length), parts);
    assertThat(bytes(law).length).isLessThan(4 * parts[0].toString().length());
    assertThat(assertShips(law)).hasToString(law.toString());
  }

  @Test
  void theDeepestLawShips() throws Exception {
    Real mean = Real.PI;
    for (int i = 0; i < Limits.DEPTH; i++) {
      mean = mean.negate();
    }
    Distribution law = Distributions.poisson(mean);
    for (int i = 0; i < Limits.DEPTH; i++) {
      law = Distributions.mixture(ones(1), law);
    }
    assertThat(assertShips(law)).hasToString(law.toString());
  }

  @Test
  void theFieldsOfALawAreRefusedWithAdvice() {
    assertThatThrownBy(() -> stored("law-0.1.0.ser"))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("store its toString()");
  }

  /** A user's own law may hold one. */
  @Test
  void aRealOfTheFirstReleaseIsRead() throws Exception {
    Real stored = (Real) stored("real-0.1.0.ser");
    assertThat(stored).hasToString("1 - exp(-1/3)*sqrt(pi)");
    RandomLaws.assertOverlap(
        stored.enclose(200), Formula.parse(stored.toString()).bind().enclose(200), stored);
  }
}
