package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Trace;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.thermo.EquationOfState;
import org.naphthatwin.thermo.Fluid;
import org.naphthatwin.thermo.PhaseState;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.thermo.internal.Reid;

/** A tower's specifications, its refusals, and the traps that other solvers have fallen into. */
class TowerTest {
  private static final String RICH = "stabilizer-hydrogen-rich";
  private static final String COLD = "stabilizer-cold-feed";
  private static final String DEBUTANIZER = "reformate-debutanizer";

  /** The n-hexane that the side draw returns goes round until it leaves at either end. */
  private static final String[] LOOP = {
    "tee: {type: mixer, from: [feed, recycle]}",
    "tower: {type: tower, to: [product, recycle, heavy], stages: 30, feedStage: 12, P: 2 bar,"
        + " refluxRatio: 4, distillate: 14 t/h, side: {stage: 20, flow: 25 t/h}}"
  };

  @TempDir Path folder;

  private Simulation load(String yaml) {
    return new SmallCases(folder).load(yaml);
  }

  private static Problem refusal(Simulation tower) {
    Problem problem =
        catchThrowableOfType(SolverException.class, () -> tower.get("tower.bottomT")).problem();
    assertThat(problem.kind()).as(problem.text()).isEqualTo(Problem.Kind.IMPOSSIBLE_SPLIT);
    assertThat(problem.unit()).isEqualTo("tower");
    return problem;
  }

  @Test
  void qualitiesAndTemperaturesFindTheReferenceColumnsAgain() throws IOException {
    for (String name : List.of(RICH, COLD, DEBUTANIZER)) {
      ReferenceColumn column = ReferenceColumn.named(name);
      double all = column.species().stream().mapToDouble(id -> column.number("b." + id)).sum();
      double light =
          List.of("H2", "C1", "C2", "C3", "iC4", "nC4").stream()
              .mapToDouble(id -> column.number("b." + id))
              .sum();
      String butanes = "bottomsC4: " + light / all;
      String top = "topT: " + column.number("T_top_K") + " K";
      double tray = load(column.yaml()).towers().get(0).stages().get(5).temperature();
      List<String> pairs = new ArrayList<>();
      for (String quality :
          List.of(
              butanes,
              "bottomT: " + column.number("T_bottom_K") + " K",
              "tray: {stage: 6, T: " + tray + " K}",
              "recovery: {nC4: " + column.number("d.nC4") / column.number("f.nC4") + "}")) {
        pairs.add(column.reflux() + ", " + quality);
      }
      if (!name.equals(DEBUTANIZER)) {
        pairs.addAll(List.of(column.reflux() + ", " + top, top + ", " + butanes));
      }
      for (String pair : pairs) {
        TowerReferenceTest.assertMatches(column, load(column.yaml(pair)));
      }
    }
  }

  @Test
  void theBottomsHaveTheVaporPressureThatTheProductReports() throws IOException {
    ReferenceColumn column = ReferenceColumn.named(DEBUTANIZER);
    Simulation tower =
        load(
            column
                .yaml(column.reflux() + ", bottomsRVP: 30 kPa")
                .replace("to: [product, bottoms]", "to: [top, product]")
                .replace("leaving: [bottoms]", "leaving: [top]\nquality: {butanes: 100 %}"));
    // The product's figure leaves out the propane, of which the bottoms keep a trace.
    double propane = tower.get("product.flow.C3") / tower.get("product.molarFlow");
    assertThat(
            (1 - propane) * tower.get("product.RVP")
                + propane * Reid.vaporPressure(SpeciesLibrary.get("C3")))
        .isCloseTo(3e4, withinPercentage(1e-3));
    tower.set("tower.bottomsRVP", 500);
    assertThat(refusal(tower).text()).contains("the nearest answer has bottomsRVP");
    assertThat(refusal(tower).variable()).isEqualTo("tower.bottomsRVP");
  }

  @Test
  void drawsThatReachTheFeedAreRefusedWithBothFlows() throws IOException {
    Simulation tower = load(ReferenceColumn.named("deisohexanizer-80").with("side_kg_s", 9).yaml());
    assertThat(refusal(tower).text())
        .contains("56.16 t/h of a feed of 51.", "lower distillate or sideFlow");
  }

  @Test
  void aTotalCondenserCannotTakeHydrogen() throws IOException {
    for (String name : List.of(RICH, COLD)) {
      Simulation tower = load(ReferenceColumn.named(name).with("condenser", "total").yaml());
      assertThat(refusal(tower).text()).contains("'condenser: partial'");
    }
  }

  @Test
  void aDistillateOfLittleMoreThanTheHydrogenIsRefused() throws IOException {
    Simulation tower = load(ReferenceColumn.named(RICH).with("distillate_kg_s", 0.0125).yaml());
    assertThat(refusal(tower).variable()).isEqualTo("tower.distillate");
    assertThat(refusal(tower).text()).contains("raise the distillate");
  }

  @Test
  void aStageWithOnePhaseIsNeverAnAnswer() throws IOException {
    Simulation tower = load(ReferenceColumn.named(COLD).with("feed_P_Pa", 5e6).yaml());
    tower.set("tower.bottomP", 30.4e5);
    tower.set("tower.P", 30e5);
    assertThat(tower.get("enthalpyClosure")).isLessThan(1e-7);
    for (double pressure : new double[] {34e5, 45e5}) {
      tower.set("tower.bottomP", pressure + 0.4e5);
      tower.set("tower.P", pressure);
      assertThat(refusal(tower).text()).contains("lower P");
    }
  }

  @Test
  void theLeastRefluxThatIsNamedIsTheEdge() throws IOException {
    ReferenceColumn hot = ReferenceColumn.named(RICH).with("feed_T_K", 440).with("reflux_ratio", 2);
    ReferenceColumn drawn =
        ReferenceColumn.named("deisohexanizer-draw-above-feed").with("reflux_ratio", 0.6);
    for (ReferenceColumn column : List.of(hot, drawn)) {
      Simulation tower = load(column.yaml());
      String text = refusal(tower).text();
      assertThat(text).contains(column.hasSide() ? "runs out of liquid" : "cool the feed");
      double least = Double.parseDouble(text.substring(text.lastIndexOf(' ')));
      tower.set("tower.refluxRatio", 1.01 * least);
      assertThat(tower.get("tower.reboilerDuty")).isPositive();
      tower.set("tower.refluxRatio", 0.99 * least);
      assertThat(refusal(tower).variable()).isEqualTo("tower.refluxRatio");
    }
  }

  /** A bubble-point search on this reflux finds its other root, 1.8 K higher. */
  @Test
  void aRefluxWithHydrogenKeepsTheTemperatureOfItsStage() throws IOException {
    assertThat(load(ReferenceColumn.named(RICH).yaml()).get("product.T"))
        .isCloseTo(295.311, within(1e-3));
  }

  @Test
  void everySpeciesBalancesAndNoTraceIsLost() throws IOException {
    ReferenceColumn column = ReferenceColumn.named(RICH).with("f.C1", 1e-13);
    Simulation tower = load(column.yaml());
    for (String id : column.species()) {
      assertThat(tower.get("bottoms.flow." + id)).isPositive();
      assertThat(tower.get("product.flow." + id) + tower.get("bottoms.flow." + id))
          .isCloseTo(column.number("f." + id), withinPercentage(1e-10));
    }
  }

  /** Compositions have stopped moving only if a flash of each stage gives its phases back. */
  @Test
  void everyStageOfTheProfileIsAtEquilibrium() throws IOException {
    ReferenceColumn column = ReferenceColumn.named(COLD);
    Fluid fluid =
        Fluid.of(column.species().toArray(String[]::new)).withEquationOfState(EquationOfState.PR);
    TowerProfile profile = load(column.yaml()).towers().get(0);
    assertThat(profile.feedStage()).isEqualTo(10);
    assertThat(profile.stages()).hasSize(28);
    for (TowerProfile.Stage stage : profile.stages()) {
      double[] both = new double[fluid.size()];
      for (int i = 0; i < both.length; i++) {
        both[i] =
            stage.liquidFlow() * stage.liquidFractions().get(i)
                + stage.vaporFlow() * stage.vaporFractions().get(i);
      }
      PhaseState state = fluid.flash(both, stage.temperature(), stage.pressure());
      assertThat(state.vaporFraction())
          .isCloseTo(stage.vaporFlow() / (stage.vaporFlow() + stage.liquidFlow()), within(1e-6));
    }
  }

  @Test
  void aColdStabilizerWithASmallOverheadSolves() throws IOException {
    ReferenceColumn column =
        ReferenceColumn.named(COLD).with("feed_T_K", 270).with("distillate_kg_s", 0.04);
    assertThat(load(column.yaml()).get("product.massFlow")).isCloseTo(0.04, withinPercentage(1e-6));
  }

  @Test
  void dutiesAndStreamsComeFromTheSameState() throws IOException {
    Simulation tower = load(ReferenceColumn.named(DEBUTANIZER).yaml());
    double gained =
        tower.get("product.enthalpyFlow")
            + tower.get("bottoms.enthalpyFlow")
            - tower.get("feed.enthalpyFlow");
    assertThat(tower.get("tower.reboilerDuty") + tower.get("tower.condenserDuty"))
        .isCloseTo(gained, within(0.05));
  }

  @Test
  void aRecycleFillsItsDrawsAndOwesNothingToTheLastSolve() {
    Simulation loop = new SmallCases(folder).run("heavy", LOOP);
    List<String> lines = new ArrayList<>();
    double duty = Trace.during(lines::add, () -> loop.get("tower.reboilerDuty"));
    assertThat(lines).anyMatch(line -> line.startsWith("tower: round 2, residual"));
    assertThat(loop.get("recycle.massFlow")).isCloseTo(25 / 3.6, withinPercentage(1e-6));
    assertThat(loop.get("product.massFlow")).isCloseTo(14 / 3.6, withinPercentage(1e-6));
    loop.set("tower.distillate", 40 / 3.6);
    assertThat(refusal(loop).text()).contains("the draws ask for");
    loop.set("tower.distillate", loop.model().variables().get("tower.distillate").start());
    assertThat(loop.get("tower.reboilerDuty")).isEqualTo(duty);
    loop.set("tower.sideFlow", 0);
    assertThat(loop.get("recycle.massFlow")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "refluxRatio: 4 | refluxRatio: 0 | refluxRatio: expected a value from 0.001",
        "refluxRatio: 4, | '' | found distillate",
        "refluxRatio: 4 | bottoms: 3 t/h | fix the same flow",
        "refluxRatio: 4 | topT: 40 degC | 'condenser: partial'",
        "feedStage: 12 | feedStage: 31 | a whole number from 2 to 30",
        "stage: 20 | stage: 30 | a whole number from 2 to 29",
        "P: 2 bar | P: 2 bar, bottomP: 1 bar | the vapor must rise",
        ", flow: 25 t/h | '' | either 'flow' or 'share'"
      })
  void badKeysAreNamed(String good, String bad, String message) {
    assertThatThrownBy(
            () -> new SmallCases(folder).run("heavy", LOOP[0], LOOP[1].replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
