package dev.exactdraw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.exactdraw.internal.Internal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.exactdraw");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void importsRunOneWay() {
    String[] packages =
        Stream.of(
                ".internal",
                ".bits",
                ".real",
                ".real.ball",
                ".real.doubledouble",
                ".grid",
                ".distribution",
                ".step",
                ".grammar",
                ".law.tier",
                ".law.rounding",
                ".law",
                ".law.continuous",
                ".family",
                ".text",
                ".compound",
                "",
                ".keyed",
                ".model.value",
                ".model.syntax",
                ".model.run",
                ".model.reaction",
                ".model.program",
                ".model",
                ".sql..")
            .map("dev.exactdraw"::concat)
            .toArray(String[]::new);
    classes().should().resideInAnyPackage(packages).check(CORE);
    for (int i = 0; i < packages.length - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
          .check(CORE);
    }
  }

  @Test
  void theRootHoldsOnlyWhatUsersCall() {
    classes()
        .that()
        .resideInAPackage("dev.exactdraw")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .andShould()
        .notBeAnnotatedWith(Internal.class)
        .check(CORE);
  }

  @Test
  void theCoreKnowsNoEngineAndNoInexactSampler() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.flink..", "org.apache.spark..", "org.apache.commons.math3.distribution..")
        .check(CORE);
  }
}
