package dev.exactdraw.jobs.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.bits.Key;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecurringKeysTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 1000})
  void noKeyThatComesAgainIsMissedAndFewOthersAreKept(int oneIn) {
    int keys = 100_000;
    RecurringKeys recurring = new RecurringKeys(keys + keys / oneIn);
    IntStream.range(0, keys).forEach(i -> recurring.see(Key.of("k" + i)));
    IntStream.range(0, keys / oneIn).forEach(i -> recurring.see(Key.of("k" + i)));

    Set<Integer> kept =
        IntStream.range(0, keys)
            .filter(i -> recurring.mayRecur(Key.of("k" + i)))
            .boxed()
            .collect(Collectors.toSet());

    assertThat(IntStream.range(0, keys / oneIn)).allMatch(kept::contains);
    assertThat(kept.size()).isLessThan(2 * keys / oneIn + keys / 100 - 1);
  }
}
