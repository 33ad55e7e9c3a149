package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;

class TargetsTest {
  @TempDir Path folder;

  private static Simulation held(Case plant, String targets, String adjusted) {
    return plant
        .withTargets(List.of(targets.split(";")), List.of(adjusted.split(";")))
        .model()
        .newSimulation();
  }

  private Case reformer() {
    return WrittenCases.load(folder, GasLoopTest.REFORMER);
  }

  @Test
  void theValueThatIsFoundGivesTheTargetWithoutOne() {
    Case plant = reformer();
    Simulation run = held(plant, "product.RON=96", "WAIT");
    assertThat(run.get("product.RON")).isCloseTo(96, within(1e-3));
    assertThat(run.get("atomClosure")).isLessThan(1e-8);
    Simulation plain = plant.model().newSimulation();
    plain.set("WAIT", run.get("WAIT"));
    assertThat(plain.get("product.RON")).isCloseTo(96, within(1e-3));
  }

  @Test
  void aResultDependsOnThePresentValuesAloneInEveryCopyOfTheModel() {
    Model model =
        WrittenCases.load(
                folder, GasLoopTest.REFORMER + "targets: {product.RON: {value: 92, adjust: WAIT}}")
            .model();
    Simulation used = model.newSimulation();
    used.get("WAIT");
    used.set("target.product.RON", 129);
    assertThatThrownBy(() -> used.get("WAIT")).isInstanceOf(SolverException.class);
    used.set("target.product.RON", 95);
    Simulation fresh = Flowsheets.decode(model.encode()).newSimulation();
    fresh.restore(used.save());
    for (Variable variable : model.variables()) {
      assertThat(used.get(variable)).as(variable.name()).isEqualTo(fresh.get(variable));
    }
  }

  @Test
  void severalPairsWorkTogetherAndAFeedsRateMayBeOne() {
    Simulation run =
        held(
            reformer(),
            "product.RON=96;product.stabilizedFlow=140m3/h;chargeHydrogenRatio=6",
            "WAIT;feed.LHSV;splitter.recycleFlow");
    double given = run.get("feed.flow.nC7");
    assertThat(run.get("product.RON")).isCloseTo(96, within(1e-3));
    assertThat(run.get("product.stabilizedFlow") * 3600).isCloseTo(140, within(2e-3));
    assertThat(run.get("chargeHydrogenRatio")).isCloseTo(6, within(1e-4));
    assertThat(run.get("feed.massFlow"))
        .isCloseTo(run.get("product.massFlow") + run.get("netGas.massFlow"), within(1e-6));
    assertThat(run.get("feed.flow.nC7")).isEqualTo(given);
  }

  @Test
  void anyOctaneThatSomeTemperatureGivesIsFound() {
    Case plant = Case.load("penex");
    Simulation plain = plant.model().newSimulation();
    Simulation run = held(plant, "product.RON=66", "feed.T");
    Random random = new Random(4);
    for (int k = 0; k < 40; k++) {
      double activity = 0.5 + 2 * random.nextDouble();
      plain.set("bed1.activity", activity);
      plain.set("feed.T", 400 + 60 * random.nextDouble());
      run.set("bed1.activity", activity);
      run.set("target.product.RON", plain.get("product.RON"));
      assertThat(run.get("product.RON")).isCloseTo(plain.get("product.RON"), within(1e-3));
    }
  }

  @Test
  void aTagOnWhatIsAdjustedOnlyMeasuresIt() {
    Case plant = Case.load("penex").withTargets(List.of("product.RON=66"), List.of("feed.T"));
    assertThat(plant.tags().all())
        .filteredOn(tag -> tag.variable().equals("feed.T"))
        .extracting(Tag::role)
        .containsExactly(Tag.Role.MEASUREMENT);
  }

  @Test
  void aMissSaysHowNearItCameAndWhatStoppedIt() {
    Case plant = Case.load("lead-lag");
    Simulation plain = plant.model().newSimulation();
    plain.set("feed.T", 410);
    String atBound =
        plain.model().variables().get("product.RON").quantity().show(plain.get("product.RON"));
    assertThatThrownBy(() -> held(plant, "product.RON=95", "feed.T=400:410K").get("feed.T"))
        .hasMessageContaining(
            "the nearest is "
                + atBound
                + ", at feed.T = 136.85 degC, where feed.T is at the upper end of its range");
    assertThatThrownBy(() -> held(plant, "product.RON=95", "feed.T").get("feed.T"))
        .isInstanceOfSatisfying(
            SolverException.class,
            e -> assertThat(e.problem().kind()).isEqualTo(Problem.Kind.TARGET_MISSED))
        .hasMessageContaining("it has its highest value and turns back");
    assertThatThrownBy(() -> held(plant, "product.RON=80", "bed1.T1Offset").get("product.RON"))
        .hasMessageContaining("bed1.T1Offset does not move it");
    assertThatThrownBy(() -> held(plant, "bed1.deltaP=29bar", "bed1.friction").get("bed1.deltaP"))
        .hasMessageContaining("a step further has no result (bed");
  }

  @Test
  void aHeaterAtItsLimitIsNamed() {
    Case plant =
        WrittenCases.load(
            folder,
            "extends: lead-lag\nfeed: {T: 100 degC}\nunits: {furnace: {type: heater, before: bed1, T: 105 degC, maxDuty: 500 kW}}");
    assertThatThrownBy(() -> held(plant, "bed1.inletT=160degC", "furnace.T").get("furnace.T"))
        .hasMessageContaining("furnace is at its limit of 500 kW");
  }

  @Test
  void aPairThatMakesNoSenseIsRefused() {
    Case plant = Case.load("lead-lag");
    assertThatThrownBy(() -> held(plant, "product.RON=80", "product.T"))
        .hasMessageContaining("product.T is an output");
    assertThatThrownBy(() -> held(plant, "feed.P=30bar", "feed.T"))
        .hasMessageContaining("expected an output as a target");
    assertThatThrownBy(() -> held(plant, "product.RON=80", "feed.t"))
        .hasMessageContaining("feed.T");
    assertThatThrownBy(() -> held(plant, "product.RON=80;product.MON=78", "feed.T"))
        .hasMessageContaining("one --adjust for each --target");
    assertThatThrownBy(() -> held(plant, "product.RON=80;product.MON=78", "feed.T;feed.T"))
        .hasMessageContaining("already set by WAIT or by another target");
    assertThatThrownBy(() -> held(plant, "product.RON=80", "feed.T").model().dynamic())
        .hasMessageContaining("only at a steady state");
  }
}
