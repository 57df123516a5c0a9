package dev.exactdraw.flink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.exactdraw.flink");

  @Test
  void noPackageIsInACycle() {
    slices().matching("dev.exactdraw.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void dataStreamUsersNeedNoTableJars() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.exactdraw.flink.table..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.flink.table..", "dev.exactdraw.flink.table..")
        .check(CLASSES);
  }
}
