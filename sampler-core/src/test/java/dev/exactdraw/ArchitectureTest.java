package dev.exactdraw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.exactdraw");

  @Test
  void importsRunOneWay() {
    List<String> lowestFirst =
        List.of(
            ".internal",
            ".bits",
            ".real",
            ".real.ball",
            ".real.doubledouble",
            ".distribution",
            ".step",
            ".law.tier",
            ".family",
            ".text",
            ".compound",
            "",
            ".keyed",
            ".sql");
    String[] packages = lowestFirst.stream().map("dev.exactdraw"::concat).toArray(String[]::new);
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
  void theCoreKnowsNoEngineAndNoInexactSampler() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.flink..", "org.apache.spark..", "org.apache.commons.math3.distribution..")
        .check(CORE);
  }
}
