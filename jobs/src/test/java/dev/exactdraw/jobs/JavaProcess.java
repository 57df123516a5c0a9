package dev.exactdraw.jobs;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A JVM of its own, which a test can kill. It runs the packaged jars. */
public final class JavaProcess implements AutoCloseable {
  /** The jar of the jobs. */
  public static final Path JAR = Path.of("target/exactdraw-jobs.jar").toAbsolutePath();

  /** Flink's jars, as a class path. */
  public static final String FLINK = JAR.resolveSibling("lib") + File.separator + "*";

  /** The arguments of {@code java} up to the command's own. */
  public static final List<String> MAIN =
      List.of("-cp", JAR + File.pathSeparator + FLINK, Main.class.getName());

  /** Options that give a short job many checkpoints. */
  public static final List<String> QUICK_CHECKPOINTS =
      List.of(
          "-Dexecution.checkpointing.interval=100ms", "-Dexecution.checkpointing.min-pause=0ms");

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path out;
  private final Path err;

  /** Starts {@code java} in a folder, after the words of {@code wrapper}. */
  public JavaProcess(Path folder, List<String> wrapper, Object... args) throws IOException {
    out = Files.createTempFile(folder, "stdout", ".txt");
    err = Files.createTempFile(folder, "stderr", ".txt");
    List<Object> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    process =
        new ProcessBuilder(CommandResult.words(wrapper, java, List.of(args)).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Starts a command, with {@code folder} as its working folder and its {@code tmp} in there. */
  public static JavaProcess exactdraw(Path folder, Object... args) throws IOException {
    return new JavaProcess(folder, List.of(), MAIN, List.of(args));
  }

  /** Waits until something is so, and fails if the process ends first. */
  public void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        throw new AssertionError("never saw " + what + ": " + Files.readString(err));
      }
      Thread.sleep(20);
    }
  }

  /** Waits until a {@code --checkpoint-dir} holds a complete checkpoint. */
  public void awaitCheckpoint(Path checkpointDir) throws Exception {
    await("a checkpoint", () -> holds(checkpointDir, file -> file.endsWith("_metadata")));
  }

  /** Waits for a checkpoint after the first, which may come before any work. */
  public void awaitLaterCheckpoint(Path checkpointDir) throws Exception {
    Predicate<Path> later = file -> file.endsWith("_metadata") && !file.endsWith("chk-1/_metadata");
    await("a second checkpoint", () -> holds(checkpointDir, later));
  }

  private static boolean holds(Path folder, Predicate<Path> wanted) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(wanted);
    } catch (IOException | UncheckedIOException changing) {
      return false;
    }
  }

  /** Waits for the end. */
  public CommandResult result() throws Exception {
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      kill();
      throw new AssertionError("still running: " + Files.readString(err));
    }
    return new CommandResult(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Sends SIGTERM. */
  public void terminate() {
    process.destroy();
  }

  /** As {@code kill -9}. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
