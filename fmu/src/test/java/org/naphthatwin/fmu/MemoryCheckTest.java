package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.naphthatwin.fmu.internal.Platform.LINUX64;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Host;
import org.naphthatwin.fmu.support.Script;
import org.naphthatwin.model.Model;
import org.naphthatwin.workbench.cases.Case;

/** A stray write may do no harm for hours, so valgrind watches each access of the library. */
class MemoryCheckTest {
  @Test
  void theLibraryTouchesOnlyItsOwnLiveMemoryAndFreesAllOfIt() {
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (Export export :
        List.of(
            Export.steady("flash", FMI2),
            Export.steady("lead-lag-dip-dih", FMI3),
            Export.steady("reformer", FMI2),
            Export.dynamic("penex", FMI3))) {
      Script script = new Script(export, Host.libraryWithHooks(LINUX64));
      script.add("collect-every 4999").start().add("collect-every 101").wander(1, 1);
      script.add("save").add("serialize").add("restore").get();
      script.add(
          "set " + export.model().variables().get("feed.T").reference() + " " + Host.hex(-1));
      script.reset().init().get().add("free");
      text.append(script.text()).append("unload\n");
      expected.addAll(script.expected());
    }
    List<String> printed = Host.playUnderValgrind(text.toString());
    assertThat(printed).filteredOn(line -> line.startsWith("values")).isEqualTo(expected);
    assertThat(printed).filteredOn(line -> line.startsWith("status 2")).hasSize(4);
  }

  /** Their arrays go by the species and by the k_ij, which a parameter can switch off. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nC5                    | {}
          H2, nC5                | {H2: {nC5: 0.1}}
          nC5, H2, C1, BZ        | {BZ: {C1: 0.04}, nC5: {H2: 0.2}}
          H2, C1, nC5, nC6, BZ   | {H2: {C1: 0.01, nC5: 0.2, nC6: 0.2, BZ: 0.3}, C1: {nC5: 0.02, nC6: 0.03, BZ: 0.04}, nC5: {nC6: 0.01, BZ: 0.02}, nC6: {BZ: 0.01}}
          """)
  void theKernelsStayWithinTheirArraysForAnyFluid(
      String species, String constants, @TempDir Path folder) throws IOException {
    String yaml =
        """
        format: 1
        name: fluid
        species: [%s]
        thermo: {constants: %s}
        feed: {T: 400 K, P: 20 bar, flows: {%s: 1 mol/s}}
        leaving: [gas, liquid]
        units:
          heater1: {type: heater, duty: 10 kW}
          drum: {type: flash, to: [gas, liquid], P: 5 bar}
        """
            .formatted(species, constants, species.replace(",", ": 1 mol/s,"));
    Model model = Case.load(Files.writeString(folder.resolve("fluid.yaml"), yaml)).model();
    Script script = new Script(Export.of(model, FMI2), Host.libraryWithHooks(LINUX64)).start();
    script.add("collect-every 7");
    for (double scale : new double[] {1, 0, 1.5}) {
      script.set(model.variables().get("thermo.kijScale"), scale);
      for (double kelvin : new double[] {250, 330, 400, 600}) {
        script.set(model.variables().get("feed.T"), kelvin).get();
      }
    }
    assertThat(Host.playUnderValgrind(script.add("free").add("unload").text()))
        .filteredOn(line -> line.startsWith("values"))
        .isEqualTo(script.expected());
  }
}
