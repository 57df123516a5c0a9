package dev.exactdraw.jobs;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A JVM of its own, which a test can kill. It ends with the tests' own at the latest. */
public final class JavaProcess implements AutoCloseable {
  /** The jar of the jobs. */
  public static final Path JAR = Path.of("target/exactdraw-jobs.jar").toAbsolutePath();

  /** Flink's jars, as a class path. */
  public static final String FLINK = JAR.resolveSibling("lib") + File.separator + "*";

  /** The arguments of {@code java} up to the command's own. */
  public static final List<String> MAIN =
      List.of(
          "-XX:SharedArchiveFile=" + JAR.resolveSibling("classes.jsa"),
          "-Xlog:cds*=off",
          "-cp",
          JAR + File.pathSeparator + FLINK,
          Main.class.getName());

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
    this(folder, folder, wrapper, List.of(args));
  }

  private JavaProcess(Path folder, Path ownFiles, List<String> wrapper, List<Object> args)
      throws IOException {
    out = Files.createTempFile(ownFiles, "stdout", ".txt");
    err = Files.createTempFile(ownFiles, "stderr", ".txt");
    List<Object> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + Files.createDirectories(ownFiles.resolve("tmp")));
    ProcessBuilder builder =
        new ProcessBuilder(CommandResult.words(wrapper, java, args).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /**
   * Starts a class of the tests' class path, with its output and its {@code tmp} in {@code
   * ownFiles}.
   */
  public static JavaProcess ofTestClass(Path folder, Path ownFiles, Object... mainAndArgs)
      throws IOException {
    List<Object> args =
        List.of("-Xmx1g", "-cp", System.getProperty("java.class.path"), List.of(mainAndArgs));
    return new JavaProcess(folder, ownFiles, List.of(), args);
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

  /** Whether it still runs. */
  public boolean isAlive() {
    return process.isAlive();
  }

  /** What it has written to standard error so far. */
  public String errSoFar() throws IOException {
    return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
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
