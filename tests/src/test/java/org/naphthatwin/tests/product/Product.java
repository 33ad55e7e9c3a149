package org.naphthatwin.tests.product;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The classes of all modules, and the part of them that users may call. */
final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              place -> !place.contains("/bench/") && !place.contains("/naphthatwin/tests/"))
          .withImportOption(place -> !place.contains("-tests.jar"))
          .importPackages("org.naphthatwin");

  /** The last two are steps of the build, which the jar leaves out. */
  private static final String NOT_FOR_USERS =
      "org\\.naphthatwin\\.(.*\\.internal|cli|fmu\\.build|fmu\\.engine)(\\..*)?";

  private static final Set<String> IMPLIED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private Product() {}

  /** The declaration of each type and member that users may call. */
  static List<String> publicSurface() {
    return CLASSES.stream()
        .filter(type -> !type.getPackageName().matches(NOT_FOR_USERS))
        .sorted(Comparator.comparing(JavaClass::getName))
        .map(JavaClass::reflect)
        .filter(Product::isVisible)
        .flatMap(Product::declarations)
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> declarations(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
            .map(name -> type.getName() + " is a " + name);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !isImplied(member))
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
            .sorted();
    return Stream.of(Stream.of(type.toGenericString()), supertypes, members).flatMap(each -> each);
  }

  private static boolean isImplied(Member member) {
    boolean ofEnum = member.getName().startsWith("value");
    return IMPLIED.contains(member.getName()) && (!ofEnum || member.getDeclaringClass().isEnum());
  }
}
