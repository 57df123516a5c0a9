package dev.exactdraw.benchmarks;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("dev.exactdraw.(**)")
        .should()
        .beFreeOfCycles()
        .check(new ClassFileImporter().importPackages("dev.exactdraw.benchmarks"));
  }
}
