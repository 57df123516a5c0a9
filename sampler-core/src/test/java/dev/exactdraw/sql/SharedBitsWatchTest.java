package dev.exactdraw.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedBitsWatchTest {
  private final List<String> warnings = new ArrayList<>();
  private final SharedBitsWatch watch = new SharedBitsWatch(warnings::add);

  private void call(Object... arguments) {
    SqlFunction.EXACT_DRAW.newRowFunction(watch).apply(arguments);
  }

  @Test
  void twoLawsOnOneKeysBitsWarnOnceWithoutTheSeedOrTheKey() {
    for (int row = 0; row < 3; row++) {
      call("poisson(1)", 987654, "claims", "policy-" + row);
      call("poisson(2)", 987654L, "claims", "policy-" + row);
    }

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'claims'")
        .doesNotContain("987654", "policy-");
  }

  @Test
  void anotherSeedStreamOrKeyIsNoCauseNorIsARepeatedRow() {
    call("poisson(1)", 1, "s", "a");
    call("poisson(1)", 1, "s", "a");
    call("poisson(2)", 2, "s", "a");
    call("poisson(3)", 1, "t", "a");
    call("poisson(4)", 1, "s", "b");
    call("poisson(5)", 1, "s", "a", 2027);

    assertThat(warnings).isEmpty();
  }

  @Test
  void itLooksOnlyAtTheFirstDraws() {
    for (int row = 0; row < SharedBitsWatch.WATCHED_DRAWS; row++) {
      call("bernoulli(0.5)", 1, "s", row);
    }
    call("poisson(2)", 1, "s", 0);

    assertThat(warnings).isEmpty();
  }
}
