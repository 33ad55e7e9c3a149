package org.naphthatwin.tests.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.naphthatwin.model.Model;
import org.naphthatwin.numerics.internal.Trace;

/** What model-core may not do, because the native library would fail or give other bits. */
class NativeLimitsTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String ALLOWED_TYPES =
      "org\\.(naphthatwin|hipparchus|jspecify)\\..*|java\\.lang\\.(?!Thread|Runtime$|Process|ClassLoader)[\\w$]+"
          + "|java\\.util\\.(function\\.|stream\\.)?(?!Formatter|Scanner|Timer|Random|ResourceBundle|Identity)[\\w$]+"
          + "|java\\.io\\.(ByteArray|Data)(Input|Output)(Stream)?|java\\.io\\.(Unchecked)?(IO|EOF)Exception"
          + "|java\\.io\\.(InputStream|OutputStream|Serializable)|java\\.nio\\.(charset\\.\\w+|ByteBuffer)|[a-z]+";
  private static final String FORBIDDEN_CALLS =
      "java\\.lang\\.(Strict)?Math\\.(?!(abs|min|max|sqrt|floor|ceil|floorDiv|floorMod|toIntExact|PI|E)$).*"
          + "|java\\.lang\\.String\\.(format|formatted|matches|split|replaceAll|replaceFirst)"
          + "|java\\.lang\\.System\\.(?!arraycopy).*|java\\.lang\\.Class\\.(?!desiredAssertionStatus).*"
          + "|java\\.util\\.stream\\.(DoubleStream\\.(sum|average|summaryStatistics)|\\w+\\.parallel)"
          + "|java\\.util\\.stream\\.Collectors\\.(summing|averaging|summarizing)Double";

  @Test
  void itNeedsOnlyHipparchusAndPlainJava() {
    assertThat(CORE.contain(Model.class)).isTrue();
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        !use.getTargetClass()
                            .getBaseComponentType()
                            .getName()
                            .matches(ALLOWED_TYPES))
                // The library never listens, and its build would refuse a ThreadLocal that it
                // reached.
                .filter(
                    use ->
                        !(use.getOriginClass().getName().startsWith(Trace.class.getName())
                            && use.getTargetClass().isEquivalentTo(ThreadLocal.class)))
                .map(use -> use.getDescription()))
        .isEmpty();
  }

  @Test
  void itCallsNothingThatTeaVmComputesDifferently() {
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    use ->
                        (use.getTargetOwner().getName() + "." + use.getName())
                            .matches(FORBIDDEN_CALLS))
                .map(JavaAccess::getDescription))
        .as("take these from FastMath, or write the loop")
        .isEmpty();
  }

  /** In the native library a bad index or a null ends the FMI call, and is never an exception. */
  @Test
  void itReliesOnNoExceptionOfTheRuntimeAndOnNoLock() {
    List<String> caught =
        CORE.stream()
            .flatMap(type -> type.getCodeUnits().stream())
            .flatMap(code -> code.getTryCatchBlocks().stream())
            .flatMap(block -> block.getCaughtThrowables().stream())
            .map(JavaClass::getSimpleName)
            .toList();
    assertThat(caught)
        .isNotEmpty()
        .noneMatch(
            name -> name.matches("(NullPointer|.*OutOfBounds|Arithmetic|Runtime)?Exception"));
    assertThat(CORE.stream().flatMap(NativeLimitsTest::modifiers))
        .doesNotContain(JavaModifier.SYNCHRONIZED);
  }

  private static Stream<JavaModifier> modifiers(JavaClass type) {
    return type.getMethods().stream().flatMap(method -> method.getModifiers().stream());
  }
}
