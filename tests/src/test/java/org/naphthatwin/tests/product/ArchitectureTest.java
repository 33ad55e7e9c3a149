package org.naphthatwin.tests.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void packagesFormNoCycle() {
    slices().matching("org.naphthatwin.(*)..").should().beFreeOfCycles().check(Product.CLASSES);
    slices().matching("org.naphthatwin.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void nothingPublicExposesAnInternalType() {
    assertThat(Product.publicSurface())
        .anyMatch(line -> line.endsWith("cases.Case.model()"))
        .filteredOn(line -> line.contains(".internal."))
        .isEmpty();
  }

  @Test
  void theTwinKnowsNeitherOfItsFaces() {
    noClasses()
        .that()
        .resideInAPackage("org.naphthatwin.twin.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.milo..",
            "io.javalin..",
            "org.eclipse.jetty..",
            "org.naphthatwin.server.internal.opcua..",
            "org.naphthatwin.web.internal..")
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheCommandParsesArguments() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.naphthatwin.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(Product.CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(Product.CLASSES.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allSatisfy(
            one -> assertThat(one.isAnnotatedWith(NullMarked.class)).as(one.getName()).isTrue());
  }
}
