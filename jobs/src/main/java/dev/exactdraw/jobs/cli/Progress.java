package dev.exactdraw.jobs.cli;

import dev.exactdraw.internal.Internal;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar for one stage of a run. It shows only on a terminal, and only after a while. */
@Internal
public final class Progress implements AutoCloseable {
  public static final boolean ON_TERMINAL = isStandardErrorATerminal();

  private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final String stage;
  private final long total;
  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** Starts a stage of {@code total} steps. */
  public Progress(PrintWriter err, String stage, long total) {
    this.err = err;
    this.stage = stage;
    this.total = total;
  }

  /** Says how many steps are done in all. */
  public void advanceTo(long done) {
    if (bar != null) {
      bar.stepTo(done);
    } else if (ON_TERMINAL && done > 0 && System.nanoTime() - started > QUIET_NANOS) {
      bar =
          ProgressBar.builder()
              .setTaskName(stage)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
  }

  private void show(String line) {
    err.print('\r' + line);
    err.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      show(" ".repeat(WIDTH) + '\r');
    }
  }

  /** Java cannot tell: System.console() looks at standard output, which is mostly redirected. */
  private static boolean isStandardErrorATerminal() {
    try {
      Process test = new ProcessBuilder("test", "-t", "2").redirectError(Redirect.INHERIT).start();
      return test.onExit().join().exitValue() == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }
}
