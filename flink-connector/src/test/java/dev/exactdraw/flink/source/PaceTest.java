package dev.exactdraw.flink.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaceTest {
  private long now = -5;

  @Test
  void spacesTurnsEvenly() {
    Pace pace = new Pace(0.5, () -> now);
    assertThat(pace.tryTurn()).isZero();
    assertThat(pace.tryTurn()).isEqualTo(2_000_000_000L);
    now += 1_999_999_999L;
    assertThat(pace.tryTurn()).isEqualTo(1);
    now += 1;
    assertThat(pace.tryTurn()).isZero();
  }

  @Test
  void catchesUpOnlyFiftyMillisecondsOfAStall() {
    Pace pace = new Pace(1000, () -> now);
    now += 60_000_000_000L;
    int turns = 0;
    while (pace.tryTurn() == 0) {
      turns++;
    }
    assertThat(turns).isEqualTo(1 + 50);
  }
}
