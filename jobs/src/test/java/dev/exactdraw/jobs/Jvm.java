package dev.exactdraw.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the other JVMs that tests need. */
public final class Jvm {
  private Jvm() {}

  /**
   * Starts one that works in a folder, keeps its temporary files by its log, and ends with ours.
   */
  public static Process start(Path folder, Path log, String classPath, String... mainAndArguments)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-Xmx1g"));
    command.addAll(List.of("-Djava.io.tmpdir=" + log.getParent(), "-cp", classPath));
    command.addAll(List.of(mainAndArguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    return process;
  }
}
