package dev.exactdraw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.distribution.Distribution;
import dev.exactdraw.distribution.Oracle;
import dev.exactdraw.distribution.QuantileSearch;
import dev.exactdraw.family.Catalogue;
import dev.exactdraw.grammar.Family;
import dev.exactdraw.real.Ball;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded random distributions, as text, over every family and many scales. */
public final class RandomLaws {
  /** Raise it with {@code -Dexactdraw.effort=100} to turn the random tests into a soak. */
  public static final int EFFORT = Integer.getInteger("exactdraw.effort", 1);

  public static final List<String> ON_DOUBLE_DOUBLES = examples(Family::examples);

  private static final Pattern RANGE = Pattern.compile("([\\[{])([^,]+), ([^]}]+)[]}]");

  private RandomLaws() {}

  public static List<String> shapes() {
    return Stream.concat(ON_DOUBLE_DOUBLES.stream(), examples(Family::examplesOnBalls).stream())
        .toList();
  }

  private static List<String> examples(Function<Family, List<String>> kind) {
    return Catalogue.BUILT_IN.byName().values().stream().map(kind).flatMap(List::stream).toList();
  }

  /** Shapes that cover each family's ordinary range. */
  public static List<String> ordinary() throws IOException {
    try (InputStream in = RandomLaws.class.getResourceAsStream("/ordinary-laws.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  /** Puts a random number in place of each range of a shape, and of each mark with a %. */
  public static String fill(String shape, Random random) {
    String inRanges =
        RANGE
            .matcher(shape)
            .replaceAll(
                range -> {
                  double low = Double.parseDouble(range.group(2));
                  double high = Double.parseDouble(range.group(3));
                  double number = low * StrictMath.pow(high / low, random.nextDouble());
                  return range.group(1).equals("[") ? "" + number : "" + (long) number;
                });
    return Pattern.compile("%(.)")
        .matcher(inRanges)
        .replaceAll(mark -> number(mark.group(1).charAt(0), random).toString());
  }

  private static Number number(char kind, Random random) {
    double u = random.nextDouble(0.001, 0.999);
    return switch (kind) {
      case 'u' -> (Number) u;
      case 'p' -> (Number) (random.nextBoolean() ? Math.pow(u, 3) : 1 - Math.pow(u, 3));
      case 'r' -> (Number) Math.pow(10, 4 * u - 2);
      case 'R' -> (Number) Math.pow(10, 14 * u - 1);
      case 'i' -> (Number) random.nextInt(1000);
      case 'n' -> (Number) (long) Math.pow(10, 5 * u);
      case 'N' -> (Number) (long) Math.pow(10, 13 * u);
      default -> new BigDecimal(List.of("1", "0.25", "0.01", "1e-6").get(random.nextInt(4)));
    };
  }

  /** A value of the law: usually an ordinary one, and sometimes one far out in a tail. */
  public static BigInteger point(Distribution law, Random random) {
    int depth = random.nextInt(3) == 0 ? random.nextInt(45) : 0;
    Ball tail = Ball.ofBinary(random.nextDouble(), 128).scaleByTwo(-depth);
    Ball u = random.nextBoolean() ? tail : tail.complement();
    return new QuantileSearch(
            new Oracle(law, true), bits -> u.withPrecision(Math.max(bits, 128)), 8)
        .find();
  }

  public static void assertOverlap(Ball first, Ball second, Object what) {
    assertThat(first.isBounded() && second.isBounded()).as("%s is bounded", what).isTrue();
    assertThat(first.withPrecision(4000).subtract(second).containsZero())
        .as("%s: %s overlaps %s", what, first, second)
        .isTrue();
  }
}
