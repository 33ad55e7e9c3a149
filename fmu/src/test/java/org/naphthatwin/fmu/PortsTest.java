package org.naphthatwin.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.fmu.support.Importer.DISCARD;
import static org.naphthatwin.fmu.support.Importer.WARNING;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Importer;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.StreamForm;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Case;

/** Streams as a total and fractions, in the native library. */
@ParameterizedClass
@EnumSource(names = {"MASS", "MOLE"})
class PortsTest {
  private static final Model PENEX = Case.load("penex").model();

  @Parameter StreamForm form;

  private boolean byMass() {
    return form == StreamForm.MASS;
  }

  private String total(String stream) {
    return stream + (byMass() ? ".massFlow" : ".molarFlow");
  }

  private String fraction(String stream, String species) {
    return stream + (byMass() ? ".massFraction." : ".moleFraction.") + species;
  }

  private double weight(Species species) {
    return byMass() ? species.molarMass() : 1;
  }

  private Export export(Model model) {
    Ports ports = Ports.all().withStreams(form).withInputs(List.of("feed"));
    return Export.of(model, byMass() ? FMI2 : FMI3, ports.withOutputs(List.of("product")), false);
  }

  @Test
  void aProductFeedsTheNextUnitAsItsFlowsWould() {
    for (Model model : List.of(PENEX, PENEX.dynamic())) {
      Export export = export(model);
      Simulation first = model.newSimulation();
      Simulation second = model.newSimulation();
      try (Importer upstream = Importer.cosimulation(export).initialize();
          Importer fmu = Importer.cosimulation(export).enterInitialization(0, Double.NaN)) {
        assertThat(upstream.get("product.T")).isEqualTo(first.get("product.T"));
        fmu.set(total("feed"), upstream.get(total("product")));
        for (Species one : model.species()) {
          fmu.set(fraction("feed", one.id()), upstream.get(fraction("product", one.id())));
          second.set("feed.flow." + one.id(), first.get("product.flow." + one.id()));
        }
        fmu.ok(fmu.call("ExitInitializationMode")).step(10);
        second.step(10);
        for (Species one : model.species()) {
          String id = one.id();
          assertThat(fmu.get("feed.flow." + id))
              .isCloseTo(second.get("feed.flow." + id), within(1e-11));
          assertThat(fmu.get(fraction("product", id)) * fmu.get(total("product")) / weight(one))
              .isCloseTo(second.get("product.flow." + id), within(1e-6));
        }
        assertThat(fmu.log).noneMatch(line -> line.contains("fractions"));
      }
    }
  }

  @Test
  void fractionsAreScaledAndJudgedOnlyWhenAResultIsNeeded() {
    try (Importer fmu = Importer.cosimulation(export(PENEX)).initialize()) {
      double total = fmu.get(total("feed"));
      double[] atStart = fmu.outputs();
      assertThat(fmu.set(total("feed"), -1).get("product.massFlow")).isZero();
      assertThat(fmu.get(fraction("product", "H2"))).isZero();
      assertThat(fmu.set(total("feed"), total).outputs()).isEqualTo(atStart);

      PENEX.species().forEach(one -> fmu.set(fraction("feed", one.id()), -1e-17));
      assertThat(fmu.tryGet("product.T")).isEqualTo(DISCARD);
      assertThat(fmu.tryStep(0, 1)).isEqualTo(DISCARD);
      assertThat(fmu.lastMessage()).contains("feed: expected a fraction above zero");
      fmu.set(fraction("feed", "nC5"), 99).set(fraction("feed", "H2"), 1).step(1);
      Species pentane =
          PENEX.species().stream().filter(one -> one.id().equals("nC5")).findFirst().orElseThrow();
      assertThat(fmu.get("feed.flow.nC5") * weight(pentane)).isCloseTo(0.99 * total, within(1e-9));
      assertThat(fmu.log).anyMatch(line -> line.contains("the fractions add up to 100"));
    }
  }

  @Test
  void aSavedStateHoldsTheFractionsOfALostFeedAndOpensInAPlainExport() {
    Export export = export(PENEX.dynamic());
    try (Importer fmu = Importer.cosimulation(export).initialize();
        Importer other = Importer.cosimulation(export);
        Importer plain = Importer.cosimulation(Export.dynamic("penex", export.version()))) {
      double total = fmu.get(total("feed"));
      fmu.set(fraction("feed", "nC5"), 0.3).step(5).set(total("feed"), 0).step(1);
      other.ok(other.tryRestore(fmu.save(), 6));
      assertThat(other.set(total("feed"), total).step(5).outputs())
          .isEqualTo(fmu.set(total("feed"), total).step(5).outputs());

      assertThat(plain.tryRestore(fmu.save(), 11)).isEqualTo(WARNING);
      assertThat(plain.step(5).get("product.T")).isEqualTo(fmu.step(5).get("product.T"));
      assertThat(other.tryRestore(plain.save(), 16)).isEqualTo(WARNING);
      assertThat(other.get(total("feed"))).isCloseTo(total, within(1e-9));
    }
  }

  @Test
  void aDirectionalDerivativeTakesTheTotal() {
    Export export = export(PENEX);
    try (Importer fmu = Importer.cosimulation(export).initialize()) {
      double[] slope = new double[1];
      int[] product = {export.reference("product.massFlow")};
      int[] feed = {export.reference(total("feed"))};
      fmu.ok(fmu.tryDifferentiate(product, feed, new double[] {1}, slope));
      assertThat(slope[0])
          .isCloseTo(byMass() ? 1 : fmu.get("feed.molarMass"), withinPercentage(1e-4));
    }
  }
}
