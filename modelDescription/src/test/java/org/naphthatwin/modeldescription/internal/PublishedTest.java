package org.naphthatwin.modeldescription.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

/**
 * Holds the bundled cases to their published descriptions, which importers have wired themselves
 * to. With NTWIN_PUBLISH set, as by modelDescription/publish, it rewrites them.
 */
class PublishedTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("ntwin.root"), "modelDescription/published");
  private static final String DYNAMIC = "-dynamic";

  /** One dynamic form is enough to hold the rule that numbers the states. */
  static Stream<String> names() {
    return Stream.concat(BundledCases.names().stream(), Stream.of("penex" + DYNAMIC));
  }

  @ParameterizedTest
  @MethodSource("names")
  void noPublishedVariableChangesAndTheFileIsCurrent(String name) throws IOException {
    Model steady = Case.load(name.replace(DYNAMIC, "")).model();
    Model model = name.endsWith(DYNAMIC) ? steady.dynamic() : steady;
    String current = new ModelDescription(model, FmiVersion.FMI2).xml();
    Path file = FOLDER.resolve(name + ".xml");
    if (Files.exists(file)) {
      List<String> kept = contract(current);
      assertThat(contract(Files.readString(file)).stream().filter(line -> !isKept(line, kept)))
          .as("variables of %s that were removed or changed", file)
          .isEmpty();
    }
    if (System.getenv("NTWIN_PUBLISH") != null) {
      Files.writeString(Files.createDirectories(FOLDER).resolve(file.getFileName()), current);
    }
    assertThat(Files.exists(file) && Files.readString(file).replace("\r", "").equals(current))
        .as("%s is current; if the case changed on purpose, run modelDescription/publish", file)
        .isTrue();
  }

  @Test
  void noPublishedCaseHasGone() throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(FOLDER))) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".xml", "")))
          .isSubsetOf(names().toList());
    }
  }

  /** Release 0.1.0 gave rate constants the unit 1. Their values are the same in their true unit. */
  private static boolean isKept(String line, List<String> kept) {
    String corrected = line.replaceFirst("^(\\[kinetics\\.[^,]+\\.k, \\d+, parameter, )1]$", "$1");
    return kept.contains(line)
        || (!corrected.equals(line)
            && kept.stream().anyMatch(now -> now.startsWith(corrected) && now.contains("mol/(")));
  }

  /** Name, value reference, causality and unit of each variable. */
  private static List<String> contract(String text) {
    Parsed xml = Parsed.of(text);
    List<List<String>> columns =
        Stream.of("@name", "@valueReference", "@causality", "Real/@unit")
            .map(attribute -> xml.all("//ScalarVariable/" + attribute))
            .toList();
    return IntStream.range(0, columns.get(0).size())
        .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList().toString())
        .toList();
  }
}
