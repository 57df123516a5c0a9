package dev.exactdraw.jobs;

import dev.exactdraw.internal.Internal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A step of the build: makes the class-data archive with which the launcher starts a job sooner. A
 * JDK that cannot make one only leaves the start as slow as it was.
 */
@Internal
public final class ClassArchive {
  private static final long MOST_SECONDS = 180;

  private final Path folder;
  private final Path jar;
  private final Path javaHome = Path.of(System.getProperty("java.home"));

  private ClassArchive(Path folder) {
    this.folder = folder;
    this.jar = folder.resolve("exactdraw-jobs.jar");
  }

  /** Takes the folder of the jobs' jar and of {@code lib}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (!new ClassArchive(Path.of(arguments[0]).toRealPath()).make()) {
      System.err.println(
          "This JDK made no class-data archive; see classes.log. Jobs work without one.");
    }
  }

  private boolean make() throws IOException, InterruptedException {
    // The launcher uses the archive only if this file names its jar and its Java.
    Path fit = folder.resolve("classes.fit");
    Files.deleteIfExists(fit);
    Files.deleteIfExists(folder.resolve("classes.jsa"));
    Files.writeString(folder.resolve("classes.csv"), "key,rate\na,1.5\nb,2\n");
    if (!java(
        "-XX:TieredStopAtLevel=1",
        "-XX:DumpLoadedClassList=classes.list",
        Main.class.getName(),
        "sample",
        "classes.csv",
        "--distribution=poisson({rate})",
        "--count=99",
        "--seed=1")) {
      return false;
    }
    Path list = folder.resolve("classes.list");
    Files.write(list, Files.readAllLines(list).stream().filter(ClassArchive::isSafe).toList());
    if (!java(
        "-Xshare:dump",
        "-XX:SharedClassListFile=classes.list",
        "-XX:SharedArchiveFile=classes.jsa")) {
      return false;
    }
    Files.writeString(fit, jar + " " + javaHome.resolve("bin").toRealPath());
    return true;
  }

  /**
   * JDK 17 crashes on two kinds of entry: a lambda for an interface as old as picocli's, when it
   * makes the archive, and a class generated for method handles, when an agent watches it load.
   */
  private static boolean isSafe(String entry) {
    return !(entry.startsWith("@lambda-proxy") && entry.contains("picocli"))
        && !entry.startsWith("@lambda-form-invoker");
  }

  private boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin/java").toString());
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-cp",
            jar + File.pathSeparator + folder.resolve("lib") + File.separator + "*"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("classes.log").toFile())
            .start();
    try {
      return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
