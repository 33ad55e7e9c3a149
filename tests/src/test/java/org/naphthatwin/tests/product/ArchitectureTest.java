package org.naphthatwin.tests.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.naphthatwin.twin.internal.Twin;

class ArchitectureTest {
  private static final String TWIN = "org.naphthatwin.twin..";
  private static final String HOST = "org.naphthatwin.twin.internal.host..";
  // Each face, and then its libraries.
  private static final String[] OPC_UA = {"org.naphthatwin.server..", "org.eclipse.milo.."};
  private static final String[] WEB = {
    "org.naphthatwin.web..", "io.javalin..", "org.eclipse.jetty.."
  };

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
  void theTwinKnowsNeitherOfItsFacesNorTheyEachOther() {
    forbid(TWIN, OPC_UA);
    forbid(TWIN, WEB);
    forbid(WEB[0], OPC_UA);
    forbid(OPC_UA[0], WEB);
  }

  @Test
  void noPlantKnowsItsHostAndNoPartOfAPlantTheWhole() {
    noClasses()
        .that()
        .resideInAPackage(TWIN)
        .and()
        .resideOutsideOfPackage(HOST)
        .and()
        .doNotBelongToAnyOf(Twin.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Twin.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage(HOST)
        .check(Product.CLASSES);
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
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
  void studiesDoNotPrint() {
    noClasses()
        .that()
        .resideInAPackage("org.naphthatwin.workbench..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PrintWriter.class, PrintStream.class)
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
