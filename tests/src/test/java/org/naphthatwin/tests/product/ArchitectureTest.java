package org.naphthatwin.tests.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              place -> !place.contains("/bench/") && !place.contains("/naphthatwin/tests/"))
          .importPackages("org.naphthatwin");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.naphthatwin.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theTwinKnowsNeitherOfItsFaces() {
    noClasses()
        .that()
        .resideInAPackage("org.naphthatwin.server.internal.twin..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.milo..",
            "io.javalin..",
            "org.eclipse.jetty..",
            "org.naphthatwin.server.internal.opcua..",
            "org.naphthatwin.server.internal.web..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandParsesArguments() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.naphthatwin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allSatisfy(
            one -> assertThat(one.isAnnotatedWith(NullMarked.class)).as(one.getName()).isTrue());
  }
}
