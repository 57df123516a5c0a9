package dev.exactdraw.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exactdraw.internal.Internal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output and standard error, as UTF-8 with LF line ends on every system. */
@Internal
public final class Streams {
  private Streams() {}

  /** A buffered writer that, unlike other {@link PrintWriter}s, throws when a write fails. */
  public static PrintWriter results(OutputStream stdout) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new LoudStream(stdout), UTF_8), 1 << 16)) {
      @Override
      public void println() {
        write('\n');
      }
    };
  }

  /** A writer that is flushed after each line. */
  public static PrintWriter notes(OutputStream stderr) {
    return new PrintWriter(new OutputStreamWriter(stderr, UTF_8), true);
  }

  /** Whoever read standard output has stopped, as {@code head} does. */
  static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final class LoudStream extends OutputStream {
    private final OutputStream out;

    LoudStream(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
        out.flush();
      } catch (IOException e) {
        if (isBrokenPipe(e)) {
          throw new ClosedPipeException();
        }
        throw new UncheckedIOException("cannot write to standard output", e);
      }
    }

    /** Java gives only the system's message, in the system's language: break a pipe to learn it. */
    private static boolean isBrokenPipe(IOException failure) {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
        return false;
      } catch (IOException brokenPipe) {
        return Objects.equals(brokenPipe.getMessage(), failure.getMessage());
      }
    }
  }
}
