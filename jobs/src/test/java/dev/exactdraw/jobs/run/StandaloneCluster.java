package dev.exactdraw.jobs.run;

import dev.exactdraw.jobs.JavaProcess;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Flink session cluster of separate JVMs. Only Flink's own jars and Hadoop's are on their class
 * paths.
 */
final class StandaloneCluster implements AutoCloseable {
  private static final String CONFIG =
      """
      jobmanager.rpc.address: 127.0.0.1
      jobmanager.bind-host: 127.0.0.1
      jobmanager.rpc.port: %s
      rest.address: 127.0.0.1
      rest.bind-address: 127.0.0.1
      rest.port: %s
      taskmanager.host: 127.0.0.1
      taskmanager.bind-host: 127.0.0.1
      taskmanager.numberOfTaskSlots: 2
      taskmanager.cpu.cores: 1
      taskmanager.memory.task.heap.size: 256m
      taskmanager.memory.task.off-heap.size: 0m
      taskmanager.memory.managed.size: 128m
      taskmanager.memory.network.min: 64m
      taskmanager.memory.network.max: 64m
      taskmanager.memory.framework.heap.size: 128m
      taskmanager.memory.framework.off-heap.size: 128m
      taskmanager.memory.jvm-metaspace.size: 256m
      taskmanager.memory.jvm-overhead.min: 192m
      taskmanager.memory.jvm-overhead.max: 192m
      heartbeat.interval: 500ms
      cluster.registration.error-delay: 500ms
      pekko.ask.timeout: 60s
      """;

  /** Shows the cluster's folder through one of Hadoop's file systems. */
  private static final String HADOOP_CONFIG =
      """
    <configuration><property>
      <name>fs.viewfs.mounttable.localhost.link./home</name><value>%s</value>
    </property></configuration>
    """;

  private final Path folder;
  private final List<JavaProcess> processes = new ArrayList<>();

  StandaloneCluster(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("core-site.xml"), HADOOP_CONFIG.formatted(folder.toUri()));
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (ServerSocket rpc = new ServerSocket(0, 1, loopback);
        ServerSocket rest = new ServerSocket(0, 1, loopback)) {
      Files.writeString(
          folder.resolve("config.yaml"), CONFIG.formatted(rpc.getLocalPort(), rest.getLocalPort()));
    }
    start("runtime.entrypoint.StandaloneSessionClusterEntrypoint", "--configDir", folder);
  }

  /** Adds two slots. */
  JavaProcess startTaskManager() throws IOException {
    return start("runtime.taskexecutor.TaskManagerRunner", "--configDir", folder);
  }

  /** Does what {@code bin/flink} does. */
  JavaProcess flink(Object... args) throws IOException {
    return start("client.cli.CliFrontend", args);
  }

  JavaProcess flinkRun(Object... args) throws IOException {
    return flink("run", "-t", "remote", JavaProcess.JAR, List.of(args));
  }

  private JavaProcess start(String flinkClass, Object... args) throws IOException {
    JavaProcess process =
        new JavaProcess(
            folder,
            List.of("env", "FLINK_CONF_DIR=" + folder, "HADOOP_CONF_DIR=" + folder),
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            List.of("-cp", flinkClassPath(), "org.apache.flink." + flinkClass),
            List.of(args));
    processes.add(process);
    return process;
  }

  /** As Flink ships it: with the libraries that are in our jar, and with its own loader of RPC. */
  private static String flinkClassPath() {
    String shipped =
        ".*(commons-(math3|io|compress|lang3)|slf4j-api|lz4|snappy|rpc-akka-loader)-[^/]*jar";
    return Stream.of(
            Stream.of(JavaProcess.JAR.resolveSibling("lib").toFile().listFiles())
                .map(File::getPath)
                .filter(jar -> !jar.contains("rpc-akka")),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.matches(shipped)),
            Stream.of(JavaProcess.JAR.resolveSibling("hadoop") + File.separator + "*"))
        .flatMap(jars -> jars)
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Override
  public void close() {
    processes.forEach(JavaProcess::kill);
  }
}
