package dev.exactdraw.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exactdraw.jobs.PartFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void anUncommittedFileLeavesNoTrace() throws IOException {
    Path target = Files.writeString(folder.resolve("out.csv"), "old");

    try (AtomicFile file = AtomicFile.create("--output", target)) {
      file.stream().write(new byte[1 << 20]);
      assertThat(target).hasContent("old");
    }

    assertThat(target).hasContent("old");
    assertThat(PartFiles.names(folder)).containsExactly("out.csv");
  }

  @Test
  void aCommitKeepsTheLinkAndThePermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("out.csv"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target);

    try (AtomicFile file = AtomicFile.create("--output", link)) {
      file.stream().write('x');
      file.commit();
    }

    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
  }
}
