package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;

/** Towers from a cold start: the reference columns, and seeded columns around them. */
class TowerReferenceTest {
  /** For each reference column. The figures in docs/towers.md are for 120. */
  private static final int DRAWS = Integer.parseInt(System.getenv().getOrDefault("TOWERS", "12"));

  @TempDir Path folder;

  @Test
  void matchesEveryReferenceColumn() throws IOException {
    assertThat(ReferenceColumn.all()).hasSize(8);
    for (ReferenceColumn column : ReferenceColumn.all()) {
      assertMatches(column, new SmallCases(folder).load(column.yaml()));
    }
  }

  @Test
  void eachPairOfSpecificationsFindsTheSameColumnAgain() throws IOException {
    for (ReferenceColumn column : ReferenceColumn.all()) {
      Simulation known = new SmallCases(folder).load(column.yaml());
      String duty = "reboilerDuty: " + column.number("reboiler_W") + " W";
      String reflux = "reflux: " + known.get("tower.reflux") + " kg/s";
      String bottoms = "bottoms: " + known.get("tower.bottoms") + " kg/s";
      String share = "distillateShare: " + column.number("distillate_kg_s") / column.feedMass();
      String toFeed = "refluxToFeed: " + known.get("tower.reflux") / column.feedMass();
      for (String pair :
          List.of(
              duty + ", " + column.distillate(), reflux + ", " + bottoms, toFeed + ", " + share)) {
        assertMatches(column, new SmallCases(folder).load(column.yaml(pair)));
      }
    }
  }

  @Test
  void seededColumnsAreSolvedOrTheirCauseIsNamed() throws IOException {
    Map<String, Integer> outcomes = new TreeMap<>();
    Random random = new Random(17);
    for (ReferenceColumn reference : ReferenceColumn.all()) {
      for (int draw = 0; draw < DRAWS; draw++) {
        boolean wide = draw % 2 == 1;
        ReferenceColumn column = reference.perturbed(random, wide);
        if (draw % 3 == 2) {
          column = column.with("thermo", "eos: SRK, kij: acar-hydrogen");
        }
        outcomes.merge((wide ? "wide " : "moderate ") + outcome(column), 1, Integer::sum);
      }
    }
    System.out.println(outcomes);
    assertThat(outcomes.get("moderate solved")).isGreaterThan((int) (0.95 * 4 * DRAWS));
    assertThat(outcomes.get("wide solved")).isGreaterThan((int) (0.8 * 4 * DRAWS));
  }

  private String outcome(ReferenceColumn column) {
    Simulation tower = new SmallCases(folder).load(column.yaml());
    try {
      assertThat(tower.get("atomClosure")).as(column.yaml()).isLessThan(1e-12);
      assertThat(tower.get("enthalpyClosure")).as(column.yaml()).isLessThan(1e-6);
      assertThat(tower.get("product.massFlow"))
          .isCloseTo(column.number("distillate_kg_s"), withinPercentage(1e-6));
      return "solved";
    } catch (SolverException e) {
      assertThat(e.problem().kind()).as(column.yaml()).isEqualTo(Problem.Kind.IMPOSSIBLE_SPLIT);
      assertThat(e).as(column.yaml()).hasMessageNotContaining("found no");
      return "refused for " + e.problem().variable();
    }
  }

  static void assertMatches(ReferenceColumn column, Simulation tower) {
    List<String> species = column.species();
    double fed = species.stream().mapToDouble(id -> column.number("f." + id)).sum();
    Map<String, String> prefixes = Map.of("product", "d.", "side", "s.", "bottoms", "b.");
    for (Details.Stream stream : tower.details().streams()) {
      for (int i = 0; i < species.size() && prefixes.containsKey(stream.name()); i++) {
        String heading = prefixes.get(stream.name()) + species.get(i);
        double flow = column.number(heading);
        assertThat(stream.flows().get(i))
            .as(column + " " + heading)
            .isCloseTo(flow, within(1e-4 * flow + 1e-8 * fed));
      }
    }
    assertThat(tower.get("tower.topT")).isCloseTo(column.number("T_top_K"), within(1e-3));
    assertThat(tower.get("tower.bottomT")).isCloseTo(column.number("T_bottom_K"), within(1e-3));
    assertThat(tower.get("tower.condenserDuty"))
        .isCloseTo(column.number("condenser_W"), withinPercentage(0.01));
    assertThat(tower.get("tower.reboilerDuty"))
        .isCloseTo(column.number("reboiler_W"), withinPercentage(0.01));
  }
}
