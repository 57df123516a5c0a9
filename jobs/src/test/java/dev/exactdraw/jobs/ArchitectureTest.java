package dev.exactdraw.jobs;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.exactdraw.jobs");

  @Test
  void noPackageIsInACycle() {
    slices().matching("dev.exactdraw.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noFamilyOfNestedPackagesIsInACycle() {
    slices().matching("dev.exactdraw.jobs.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void readingATableNeedsNoFlink() {
    noClasses()
        .that()
        .resideInAPackage("dev.exactdraw.jobs.table..")
        .should()
        .transitivelyDependOnClassesThat(
            resideInAnyPackage("org.apache.flink..", "dev.exactdraw.flink.."))
        .check(CLASSES);
  }

  @Test
  void thePartsOfARunKeepTheirFieldsToThemselves() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(
            "..jobs.run", "..jobs.input", "..jobs.output", "..jobs.engine", "..jobs.resume")
        .and()
        .areNotStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .bePrivate()
        .check(CLASSES);
  }

  @Test
  void noPackageOfAnyModuleButTheFamiliesHasMoreThanTwentyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      Map<Path, Long> sizes =
          files
              .filter(file -> file.toString().matches("\\.\\./[^/]+/src/.*\\.java"))
              .filter(file -> !file.getParent().endsWith("family"))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));

      assertThat(sizes)
          .isNotEmpty()
          .allSatisfy((folder, size) -> assertThat(size).as("%s", folder).isLessThanOrEqualTo(20));
    }
  }
}
