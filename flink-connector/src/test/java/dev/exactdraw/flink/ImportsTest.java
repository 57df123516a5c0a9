package dev.exactdraw.flink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ImportsTest {
  @Test
  void dataStreamUsersNeedNoTableJars() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.exactdraw.flink.table..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.flink.table..", "dev.exactdraw.flink.table..")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.exactdraw.flink"));
  }
}
