package dev.exactdraw.jobs.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.CommandResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive and the jars that {@code mvn package} makes. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no archive")
class ReleaseITCase {
  private static final String VERSION = System.getProperty("exactdraw.version");

  @TempDir static Path folder;
  private static Path release;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Shell.CHECKOUT.resolve("jobs/target/exactdraw-" + VERSION + ".tar.gz");
    release = folder.resolve("my tools/exactdraw-" + VERSION);
    Shell.succeed(
        folder,
        Map.of("ARCHIVE", archive.toString(), "VERSION", VERSION),
        """
        mkdir 'my tools' links
        tar -C 'my tools' -xzf "$ARCHIVE"
        ln -s "../my tools/exactdraw-$VERSION/bin/exactdraw" links/first
        ln -s "$PWD/links/first" exactdraw
        """);
  }

  @Test
  void runsTheMainJobThroughLinksWithoutACompiler() throws Exception {
    String runtimeOnly =
        "-XX:TieredStopAtLevel=1 --limit-modules java.se,jdk.management,jdk.unsupported";
    CommandResult result =
        Shell.succeed(
            folder,
            Map.of("JAVA_OPTS", runtimeOnly, "RELEASE", release.toString()),
            """
            ./exactdraw sample --input "$RELEASE/examples/flights-airport.csv" \\
                --key-column origin --key-column destination \\
                --distribution 'poisson({count}/366)' --count 7 --seed 42
            """);
    Path vectors =
        Shell.CHECKOUT.resolve("sampler-core/src/test/resources/vectors/flights-week.tsv");
    List<String> expected =
        Files.readAllLines(vectors).stream()
            .skip(1)
            .flatMap(
                route -> Arrays.stream(route.substring(route.lastIndexOf('\t') + 1).split(",")))
            .toList();
    assertThat(result.out().lines().skip(1).map(row -> row.substring(row.lastIndexOf(',') + 1)))
        .hasSize(5366 * 7)
        .isEqualTo(expected);
  }

  @Test
  void printsItsVersion() throws Exception {
    assertThat(Shell.run(folder, "./exactdraw --version"))
        .isEqualTo(new CommandResult(0, "exactdraw " + VERSION + "\n", ""));
  }

  @Test
  void noticeNamesEachJarInLib() throws IOException {
    assertThat(release.resolve("lib").toFile().list())
        .containsExactlyInAnyOrderElementsOf(noticed("lib/"));
  }

  @Test
  void noticeNamesEachLibraryInTheJobsJar() throws IOException {
    Map<String, Path> classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .collect(
                Collectors.toMap(jar -> jar.getFileName().toString(), jar -> jar, (a, b) -> a));
    Set<String> noticed = new TreeSet<>();
    for (String library : noticed("exactdraw-jobs.jar")) {
      assertThat(classPath).containsKey(library);
      noticed.addAll(foreignPackages(classPath.get(library)));
    }
    assertThat(foreignPackages(release.resolve("exactdraw-jobs.jar")))
        .containsExactlyInAnyOrderElementsOf(noticed);
  }

  /** Returns the jars that the NOTICE lists in the paragraph about a part of the release. */
  private static List<String> noticed(String part) throws IOException {
    String notice = Files.readString(release.resolve("NOTICE"));
    String paragraph = notice.substring(notice.indexOf("\n\n" + part) + 2).split("\n\n")[0];
    return Pattern.compile("(?m)^  (\\S+\\.jar) +\\S")
        .matcher(paragraph)
        .results()
        .map(jar -> jar.group(1))
        .toList();
  }

  private static Set<String> foreignPackages(Path jar) throws IOException {
    return entries(jar).stream()
        .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
        .filter(name -> !name.startsWith("dev/exactdraw/"))
        .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
        .collect(Collectors.toSet());
  }

  private static List<String> entries(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sampler-core, dev.exactdraw, dev/exactdraw/Sampler",
    "flink-connector, dev.exactdraw.flink, dev/exactdraw/flink/StreamSpec"
  })
  void librariesHaveAModuleNameSourcesAndJavadoc(String module, String name, String type)
      throws IOException {
    String stem = Shell.CHECKOUT.resolve(module + "/target/" + module + "-" + VERSION).toString();
    try (JarFile jar = new JarFile(stem + ".jar")) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo(name);
    }
    assertThat(entries(Path.of(stem + "-sources.jar"))).contains(type + ".java");
    assertThat(entries(Path.of(stem + "-javadoc.jar"))).contains(type + ".html");
  }
}
