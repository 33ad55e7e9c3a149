package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.naphthatwin.fmu.support.Importer.WARNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;

/**
 * States of penex that releases have saved, each beside some of the values that it holds. They must
 * open for ever, so a failure here asks for a migration and never for new files. With
 * NTWIN_SAVE_STATES set to a release's number, this adds that release's.
 */
class ReleasedStatesTest {
  private static final Path FOLDER = Tools.MODULE.resolve("src/test/states");
  private static final double SAVED_AT = 75;

  @BeforeAll
  static void addThoseOfThisRelease() throws IOException {
    String release = System.getenv("NTWIN_SAVE_STATES");
    if (release != null) {
      save(release + "-steady", Export.steady("penex", FmiVersion.FMI2));
      save(release + "-dynamic", Export.dynamic("penex", FmiVersion.FMI2));
    }
  }

  /** In the middle of a transient, with values that no case has. */
  private static void save(String name, Export export) throws IOException {
    List<String> names = new ArrayList<>(List.of("feed.T", "feed.flow.H2", "bed1.T1Offset"));
    export.model().continuousStates().stream()
        .map(state -> "state." + state.name())
        .filter(state -> !state.matches(".*holdUp\\.(?!iC5).*"))
        .forEach(names::add);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      fmu.set("feed.T", 445).set("feed.flow.H2", 45).set("bed1.T1Offset", 1.5).step(SAVED_AT);
      Files.createDirectories(FOLDER);
      Files.write(FOLDER.resolve(name + ".bin"), fmu.save(), StandardOpenOption.CREATE_NEW);
      Files.write(
          FOLDER.resolve(name + ".txt"), names.stream().map(n -> n + " " + fmu.get(n)).toList());
    }
  }

  static List<String> saved() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".bin"))
          .map(name -> name.replace(".bin", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("saved")
  void opensWholeInTodaysExportAndRunsOn(String name) throws IOException {
    boolean dynamic = name.endsWith("-dynamic");
    for (FmiVersion version : FmiVersion.values()) {
      Export export = dynamic ? Export.dynamic("penex", version) : Export.steady("penex", version);
      try (Importer fmu = Importer.cosimulation(export)) {
        int status = fmu.tryRestore(Files.readAllBytes(FOLDER.resolve(name + ".bin")), SAVED_AT);
        assertThat(status).as(fmu.log.toString()).isLessThanOrEqualTo(WARNING);
        assertThat(Files.readAllLines(FOLDER.resolve(name + ".txt")))
            .isNotEmpty()
            .map(line -> line.split(" ", 2))
            .allSatisfy(
                pair -> assertThat(fmu.get(pair[0])).isEqualTo(Double.parseDouble(pair[1])));

        Simulation steady = Case.load("penex").model().newSimulation();
        for (Variable variable : steady.model().variables()) {
          if (variable.isSettable()) {
            steady.set(variable, fmu.get(variable.name()));
          }
        }
        assertThat(fmu.step(7200).get("product.T"))
            .isCloseTo(steady.get("product.T"), within(0.05));
      }
    }
  }
}
