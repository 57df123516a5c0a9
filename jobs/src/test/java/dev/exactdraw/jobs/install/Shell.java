package dev.exactdraw.jobs.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs what a user would type, in a real shell. */
final class Shell {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  private Shell() {}

  /** Lays out a release of the jars just built. Unlike the checkout, it never starts a build. */
  static void linkRelease(Path folder) throws IOException {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.copy(
        CHECKOUT.resolve("bin/exactdraw"),
        bin.resolve("exactdraw"),
        StandardCopyOption.COPY_ATTRIBUTES);
    for (String part : List.of("jobs/target/exactdraw-jobs.jar", "jobs/target/lib", "examples")) {
      Path built = CHECKOUT.resolve(part);
      Files.createSymbolicLink(folder.resolve(built.getFileName()), built);
    }
  }

  static CommandResult run(Path folder, String script) throws IOException, InterruptedException {
    return run(folder, Map.of(), script);
  }

  static CommandResult run(Path folder, Map<String, String> variables, String script)
      throws IOException, InterruptedException {
    // In a file, so that the script's letters do not depend on this JVM's locale.
    Path in = Files.writeString(Files.createTempFile("script", ".sh"), script);
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", in.toString());
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().putAll(variables);
    Process shell = builder.start();
    try {
      shell.getOutputStream().close();
      assertThat(shell.waitFor(10, TimeUnit.MINUTES)).as("%s ends", script).isTrue();
      return new CommandResult(shell.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly();
      for (Path file : new Path[] {in, out, err}) {
        Files.delete(file);
      }
    }
  }

  /** JUnit would remove them too, but with a warning for each. */
  static void removeLinks(Path folder) throws IOException, InterruptedException {
    succeed(folder, Map.of(), "find . -type l -delete");
  }

  /** Runs a script that must succeed. */
  static CommandResult succeed(Path folder, Map<String, String> variables, String script)
      throws IOException, InterruptedException {
    CommandResult result = run(folder, variables, script);
    assertThat(result.status()).as("%s%n%s%s", script, result.out(), result.err()).isZero();
    return result;
  }
}
