package dev.exactdraw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.exactdraw.bits.BitSource;
import dev.exactdraw.bits.BitsExhaustedException;
import dev.exactdraw.bits.Key;
import dev.exactdraw.bits.Seed;
import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.keyed.KeyedSampler;
import dev.exactdraw.real.Real;
import dev.exactdraw.real.doubledouble.StandardNormal;
import dev.exactdraw.step.StreamPosition;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final Distribution POISSON = Distributions.poisson(3.7);

  private static long[] take(Sampler sampler, int count) {
    return sampler.longs(POISSON).limit(count).toArray();
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    new Random(5).nextBytes(bytes);
    return bytes;
  }

  private static Sampler.Builder alice() {
    return Sampler.builder().seed(Seed.of(42)).key(Key.of("alice"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aRestoredSamplerGoesOnUnchanged(double epsilon) {
    Sampler original = alice().epsilon(epsilon).build();
    for (int count : new int[] {0, 1, 30, 2000}) {
      take(original, count);
      SamplerState saved = SamplerState.fromBytes(original.state().toBytes());
      Sampler restored = alice().epsilon(epsilon).restore(saved).build();
      assertThat(take(restored, 100)).isEqualTo(take(original, 100));
      assertThat(restored.state()).isEqualTo(original.state());
    }
  }

  /** The layout of version 1, from the vectors' first counter of this key and its first shuffle. */
  @Test
  void versionOneOpens() {
    String stored =
        "01d818dfb2f63fa3e5b0a4568ab6ac94ac"
            + "%016x".repeat(5).formatted(13, 4033, 4094, 1, 1L << 44);
    Sampler original = alice().build();
    original.draw(Distributions.uniform(0, 1));
    assertThat(HexFormat.of().formatHex(original.state().toBytes())).isEqualTo(stored);
    Sampler restored =
        alice().restore(SamplerState.fromBytes(HexFormat.of().parseHex(stored))).build();
    assertThat(take(restored, 50)).isEqualTo(take(original, 50));
  }

  @Test
  void foreignOrDamagedStateIsRefused() {
    SamplerState state = alice().build().state();
    for (Sampler.Builder other :
        List.of(alice().seed(Seed.of(43)), alice().stream("other"), alice().key(Key.of("bob")))) {
      assertThatIllegalArgumentException()
          .isThrownBy(other.restore(state)::build)
          .withMessageContaining("another seed, stream name or key");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(alice().epsilon(0.5).restore(state)::build)
        .withMessageContaining("epsilon");
    byte[] bytes = state.toBytes();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SamplerState.fromBytes(Arrays.copyOf(bytes, 20)))
        .withMessageContaining("57 bytes");
    bytes[25] = 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SamplerState.fromBytes(bytes))
        .withMessageContaining("corrupt");
    bytes[0] = 9;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SamplerState.fromBytes(bytes))
        .withMessageContaining("version 9, but this release reads version 1");
  }

  @Test
  void everySourceReadsBitsInTheSameOrder(@TempDir Path folder) throws IOException {
    byte[] bytes = randomBytes(20_000);
    long[] expected = take(Sampler.from(BitSource.of(ByteBuffer.wrap(bytes)::getLong)), 20_000);
    try (BitSource file = BitSource.of(Files.write(folder.resolve("bits"), bytes))) {
      assertThat(take(Sampler.from(file), 20_000)).isEqualTo(expected);
    }
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int count) {
            return super.read(into, offset, 1);
          }
        };
    Sampler first = Sampler.from(BitSource.of(trickle));
    assertThat(take(first, 15_000)).isEqualTo(Arrays.copyOf(expected, 15_000));
    Sampler second =
        Sampler.builder()
            .bits(BitSource.of(new ByteArrayInputStream(bytes)))
            .restore(first.state())
            .build();
    assertThat(take(second, 5000)).isEqualTo(Arrays.copyOfRange(expected, 15_000, 20_000));

    org.apache.commons.math3.random.Well19937c well =
        new org.apache.commons.math3.random.Well19937c(3);
    long[] fromWell = take(Sampler.from(BitSource.fromCommonsMath(well)), 100);
    well.setSeed(3);
    assertThat(take(Sampler.from(BitSource.of(well::nextLong)), 100)).isEqualTo(fromWell);
  }

  @Test
  void aSourceIsUsedToItsLastBitAndThenFails() {
    for (int length = 0; length < 40; length++) {
      byte[] bytes = Arrays.copyOf(randomBytes(1000), length);
      Sampler ample = Sampler.from(BitSource.of(new ByteArrayInputStream(randomBytes(1000))));
      Sampler scarce = Sampler.from(BitSource.of(new ByteArrayInputStream(bytes)));
      for (long x = ample.draw(POISSON);
          ample.state().bitsUsed() <= 8L * length;
          x = ample.draw(POISSON)) {
        assertThat(scarce.draw(POISSON)).isEqualTo(x);
      }
      assertThatThrownBy(() -> scarce.draw(POISSON)).isInstanceOf(BitsExhaustedException.class);
      SamplerState after = scarce.state();
      assertThat(new long[] {after.z(), after.m(), after.bitsUsed()})
          .containsExactly(0, 1, 8L * length);
    }
  }

  @Test
  void aValueTooLargeForALongStillCountsAsDrawn() {
    Distribution huge = Distributions.poisson(1e19);
    Sampler narrow = alice().build();
    Sampler wide = alice().build();
    assertThatThrownBy(() -> narrow.draw(huge))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("drawBig");
    assertThat(wide.drawBig(huge).bitLength()).isEqualTo(64);
    assertThat(take(narrow, 10)).isEqualTo(take(wide, 10));
  }

  @Test
  void aRefusedRequestChangesNothing() {
    Sampler sampler = alice().build();
    SamplerState before = sampler.state();
    assertThatIllegalArgumentException().isThrownBy(() -> sampler.multinomial(10, 1, 2, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> sampler.choose(3, 4));
    assertThatThrownBy(() -> sampler.shuffle(List.of(1, 2, 3)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(sampler.state()).isEqualTo(before);
  }

  @Test
  void compoundDrawsScale() {
    assertThat(alice().build().choose(Long.MAX_VALUE, 1000)).doesNotHaveDuplicates().hasSize(1000);
    Real[] weights =
        IntStream.range(0, 600).mapToObj(i -> Real.of(i % 7).sqrt()).toArray(Real[]::new);
    long[] counts = alice().build().multinomial(100_000, weights);
    assertThat(Arrays.stream(counts).sum()).isEqualTo(100_000);
    assertThat(IntStream.range(0, 600)).allMatch(i -> (counts[i] == 0) == (i % 7 == 0));
  }

  @Test
  void interruptionCancelsALongComputation() {
    Distribution slow = Vectors.fresh("poisson(1e300)");
    Sampler sampler = alice().build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> sampler.drawBig(slow)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(sampler.state().m()).isEqualTo(1);
    assertThat(sampler.state().bitsUsed()).isPositive();
  }

  @Test
  void anInterruptionWhileClassesLoadBreaksNothing() throws Exception {
    URL[] path = {
      Real.class.getProtectionDomain().getCodeSource().getLocation(),
      BigFraction.class.getProtectionDomain().getCodeSource().getLocation()
    };
    // Read before the interruption, which would close the files.
    List<String> names =
        new ClassFileImporter().importUrl(path[0]).stream().map(JavaClass::getName).toList();
    assertThat(names).contains(StandardNormal.class.getName());
    try (URLClassLoader fresh = new URLClassLoader(path, null)) {
      Thread.currentThread().interrupt();
      for (String name : names) {
        assertThat(Class.forName(name, true, fresh).getClassLoader()).isSameAs(fresh);
      }
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void keysInAnyOrderDrawAsTheirOwnSamplersDo() {
    KeyedSampler keyed = new KeyedSampler(Seed.of(42), "default", BigDecimal.ZERO);
    List<StreamPosition> positions =
        IntStream.range(0, 5).mapToObj(k -> keyed.start(Key.of(k))).toList();
    List<Sampler> plain =
        IntStream.range(0, 5).mapToObj(k -> alice().key(Key.of(k)).build()).toList();
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      int key = random.nextInt(5);
      keyed.attach(positions.get(key));
      Distribution law =
          random.nextBoolean() ? POISSON : Distributions.uniform(0, 1L << random.nextInt(40));
      for (int draws = random.nextInt(3); draws > 0; draws--) {
        assertThat(keyed.draw(law)).isEqualTo(plain.get(key).draw(law));
      }
    }
  }

  @Test
  void threadsThatShareALawDrawTheSameValues() {
    Distribution shared = Vectors.fresh("discrete_laplace(300)");
    Function<Distribution, long[]> run = law -> alice().build().longs(law).limit(50_000).toArray();
    long[] expected = run.apply(Vectors.fresh("discrete_laplace(300)"));
    assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> run.apply(shared)).toList())
        .allMatch(values -> Arrays.equals(values, expected));
  }

  @Test
  void badKeysAndSeedsAreRefused(@TempDir Path folder) throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.of("a\ud800"))
        .withMessageContaining("lone surrogate at character 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.from(1.5))
        .withMessageContaining("java.lang.Double");
    assertThatIllegalArgumentException().isThrownBy(() -> Key.decode(new byte[] {'t', 0, 0, 0, 9}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> alice().epsilon(1.5))
        .withMessageContaining("from 0 to 1");
    Path file = Files.writeString(folder.resolve("seed"), "hunter2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Seed.fromFile(file))
        .withMessageContaining("16")
        .withMessageNotContaining("hunter2");
  }
}
