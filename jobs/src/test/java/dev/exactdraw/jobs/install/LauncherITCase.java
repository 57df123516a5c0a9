package dev.exactdraw.jobs.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.exactdraw.Distributions;
import dev.exactdraw.Sampler;
import dev.exactdraw.jobs.CommandResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher says when something is missing, and what only a real process can show. */
class LauncherITCase {
  @TempDir Path folder;

  @AfterEach
  void removeLinks() throws Exception {
    Shell.removeLinks(folder);
  }

  @BeforeEach
  void layOutARelease() throws Exception {
    Shell.linkRelease(folder);
    succeed(
        """
        mkdir tools
        for tool in dirname readlink locale sort grep head sed find mkdir ln rm; do
          ln -s "$(command -v $tool)" tools/
        done
        """);
  }

  private String succeed(String script) throws Exception {
    return Shell.succeed(folder, Map.of(), script).out();
  }

  private void assertFails(String script, int status, String... words) throws Exception {
    CommandResult result = Shell.run(folder, script);
    assertThat(result.err()).contains(words).hasLineCount(1);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void saysThatJavaIsMissing() throws Exception {
    assertFails("JAVA_HOME= PATH=$PWD/tools bin/exactdraw list", 1, "Java 17", "no java on PATH");
    assertFails("JAVA_HOME=$PWD bin/exactdraw list", 1, "Java 17", "has no bin/java");
  }

  @Test
  void saysThatJavaIsTooOld() throws Exception {
    Files.createDirectories(folder.resolve("old/bin"));
    Files.writeString(
        folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
    assertFails("chmod +x old/bin/java; JAVA_HOME=old bin/exactdraw list", 1, "17", "1.8.0_392");
  }

  @Test
  void saysThatMavenIsMissingEachTime() throws Exception {
    succeed("mkdir jobs; touch jobs/pom.xml");
    String launch = "JAVA_HOME='" + System.getProperty("java.home") + "' PATH=$PWD/tools ";
    assertFails(launch + "bin/exactdraw list", 1, "Maven is needed");
    assertFails(launch + "bin/exactdraw list", 1, "Maven is needed");
  }

  @Test
  void keysAreUtf8InAnAsciiLocale() throws Exception {
    String law = "uniform(1, 1e15)";
    for (String key : new String[] {"東京", "大阪"}) {
      assertThat(succeed("LC_ALL=C bin/exactdraw draw '" + law + "' --seed 1 --key " + key))
          .isEqualTo(Sampler.seeded(1, "default", key).draw(Distributions.parse(law)) + "\n");
    }
  }

  @Test
  void closedPipeEndsTheRunQuietly() throws Exception {
    assertThat(Shell.run(folder, "bin/exactdraw draw 'constant(7)' -n 1e15 --seed 1 | head -n 1"))
        .isEqualTo(new CommandResult(0, "7\n", ""));
  }

  @Test
  void endlessRowIsRefusedInASmallHeap() throws Exception {
    String sample = "JAVA_OPTS=-Xmx48m bin/exactdraw sample --distribution 'constant(1)' --seed 1";
    String endless = "<(echo key; yes x, 2>/dev/null | tr -d '\\n' 2>/dev/null)";
    assertFails(sample + " --input - < " + endless, 2, "line 2", "limit");
    succeed("head -c 100000000 " + endless + " | gzip -1 > big.csv.gz");
    assertFails(sample + " --input big.csv.gz", 2, "line 2", "limit");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        source <(bin/exactdraw completion)
        offers() {
          COMP_LINE="exactdraw $*" COMP_WORDS=(exactdraw "$@") COMP_CWORD=$# COMPREPLY=()
          _complete_exactdraw || true
          echo "${COMPREPLY[@]}"
        }
        offers sim
        offers sample --she
        """;

    assertThat(succeed(script)).isEqualTo("simulate\n--sheet\n");
  }

  @Test
  void aLaterRunClearsWhatAKilledOneLeftButNotWhatALiveOneHas() throws Exception {
    String script =
        """
        export TMPDIR=$PWD/tmp
        mkdir tmp tmp/exactdraw-of-the-user
        generate() { exec bin/exactdraw generate 'constant(1)' --keys 1 --seed 1 "$@" >/dev/null; }
        locks() { find tmp -name exactdraw.lock | wc -l; }
        generate --draws 1e6 --rate 1 &
        until [ "$(locks)" -gt 0 ]; do sleep 0.1; done
        (generate --draws 1)
        locks
        kill -9 $!
        wait $! || true
        (generate --draws 1)
        ls -A tmp
        """;

    assertThat(succeed(script).lines().map(String::strip))
        .containsExactly("1", "exactdraw-of-the-user");
  }

  @Test
  void aTmpdirThatTakesNoMoreIsNamed() throws Exception {
    assertFails(
        "mkdir tmp; ulimit -f 64; seq 1e5 | TMPDIR=$PWD/tmp bin/exactdraw sample - --distribution 'constant(1)'",
        1,
        "TMPDIR",
        folder + "/tmp");
  }

  @Test
  void aCollectorOfTheUsersReplacesOurs() throws Exception {
    String flags = " bin/exactdraw --version 2>&1";

    assertThat(succeed("JAVA_OPTS='-XX:+UseG1GC -XX:+PrintCommandLineFlags'" + flags))
        .contains("UseG1GC")
        .doesNotContain("New");
    assertThat(succeed("JAVA_OPTS=-XX:+PrintCommandLineFlags" + flags)).contains("New");
  }

  @Test
  void aJobOfTheCheckoutStartsFromTheClassArchiveEvenWhenItIsProfiled() throws Exception {
    // JDK 17 takes no class from the archive for a jar whose URL has an escape.
    assumeThat(Shell.CHECKOUT.toUri().toString()).doesNotContain("%");
    String script =
        """
        export JAVA_OPTS="$JAVA_OPTS -Xlog:class+load:file=loaded.log -XX:StartFlightRecording=filename=profile.jfr"
        "$CHECKOUT/bin/exactdraw" sample examples/airline-safety.csv --distribution 'constant(7)' >/dev/null
        grep 'minicluster.MiniCluster source' loaded.log
        """;
    Map<String, String> variables =
        Map.of("CHECKOUT", Shell.CHECKOUT.toString(), "JAVA_HOME", System.getProperty("java.home"));

    assertThat(Shell.succeed(folder, variables, script).out()).contains("shared objects file");
  }
}
