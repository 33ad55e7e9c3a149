package org.naphthatwin.tests.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.YamlReader;

/** Feeds and qualities worked by hand, through a bed of pi m3 in which nothing reacts. */
class FeedAndQualityTest {
  private static final double PENTANE = 72.14878e-3;
  private static final double BENZENE = 78.11184e-3;
  private static final String BLEND =
      "flows: {H2: 5 mol/s, nC4: 2 mol/s, nC5: 3 mol/s, BZ: 1 mol/s}";

  private static Simulation run(String feed, String quality) {
    String text =
        """
        name: inert
        species: [H2, C1, nC4, iC5, nC5, DMB22, DMB23, MP2, MP3, nC6, MCP, BZ, nC7, nC9]
        kinetics:
          sets:
            default:
              phase: vapor
              basis: mole-fraction
              rateUnit: mol/(kg.s)
              referenceT: 500 K
              families: {f: {E: 0 J/mol}}
              reactions: {r: {equation: nC5 -> iC5, family: f, k: 0}}
        units:
          bed1: {type: bed, length: 1 m, diameter: 2 m, bulkDensity: 800 kg/m3, pressureDrop: none}
        """
            + ("feed: {T: 500 K, P: 5 bar, " + feed + "}\nquality: {" + quality + "}\n");
    return Flowsheets.read(YamlReader.parse(text, new Location("test", 1, ""))).newSimulation();
  }

  @Test
  void octaneBlendsByWeightedVolumeUnlessTheCaseSaysOtherwise() {
    double pentane = 3 * PENTANE / 630.7;
    double benzene = BENZENE / 882.2;
    double share = benzene / (pentane + benzene);
    double weighted = 1.26 * benzene / (pentane + 1.26 * benzene);
    assertThat(run(BLEND, "").get("product.RON"))
        .isCloseTo(61.7 + weighted * (102.7 - 61.7), within(1e-9));
    assertThat(run(BLEND, "weight: {benzene: 1}, MON: {BZ: 90}").get("product.MON"))
        .isCloseTo(61.9 + share * (90 - 61.9), within(1e-9));
    Simulation byVolume = run(BLEND, "blending: volume");
    assertThat(byVolume.get("product.RON")).isCloseTo(61.7 + share * (120 - 61.7), within(1e-9));
    assertThat(byVolume.get("product.MON")).isCloseTo(61.9 + share * (115 - 61.9), within(1e-9));
    assertThat(byVolume.get("product.benzene")).isCloseTo(share, within(1e-9));
    assertThat(run(BLEND, "blending: mole, butanes: 50 %").get("product.RON"))
        .isCloseTo((93.6 + 3 * 61.7 + 120) / 5, within(1e-9));
  }

  @Test
  void ahmedsInteractionAddsOneTermForEachPair() {
    Simulation run =
        run(
            BLEND,
            "blending: interaction, interaction: 0.3, interactionExponent: 0.8,"
                + " dipoles: {nC5: 0.1, BZ: 0.2, MCP: 0.4}, RON: {BZ: 100}");
    double pair = 0.3 * Math.pow(0.25, 0.8) * 0.3 * Math.pow(0.5, 0.8) * 75 * 25 / 100;
    assertThat(run.get("product.RON")).isCloseTo(0.75 * 61.7 + 25 + pair, within(1e-9));
  }

  @Test
  void theInteractionNeedsNoKeysOfItsOwn() {
    String feed = "flows: {nC5: 1 mol/s, nC6: 1 mol/s}";
    // Of these species nC4 has the largest dipole moment.
    double pair = 0.28 * 0.28 * Math.pow(0.114 * 0.080 / (0.127 * 0.127), 0.8154) * 25;
    assertThat(run(feed, "blending: interaction").get("product.RON"))
        .isCloseTo(run(feed, "blending: mole").get("product.RON") + pair, within(1e-9));
  }

  @Test
  void aCaseFittedWithTheInteractionBlendsByMoleWithoutIt() {
    Case baiji = Case.load("baiji");
    Simulation byMole =
        baiji.withSettings(List.of("quality.blending=mole")).model().newSimulation();
    Simulation weak = baiji.model().newSimulation();
    weak.set("quality.interaction", 0);
    assertThat(byMole.get("product.RON")).isEqualTo(weak.get("product.RON"));
  }

  @Test
  void aSpeciesWithoutAnOctaneNumberTakesThatOfItsNearestKin() {
    assertThat(run("flows: {nC5: 1 mol/s, nC9: 1 mol/s}", "blending: mole").get("feed.RON"))
        .isCloseTo((61.7 + 0) / 2, within(1e-9));
  }

  @Test
  void yieldsAreMassesOverTheFeedsHydrocarbons() {
    Simulation run = run(BLEND, "butanes: 25 %");
    double butane = 2 * 58.1222e-3;
    double fed = butane + 3 * PENTANE + BENZENE;
    assertThat(run.get("product.yield")).isCloseTo(1 - 0.75 * butane / fed, within(1e-9));
    assertThat(run.get("product.aromaticsYield")).isCloseTo(BENZENE / fed, within(1e-9));
    assertThat(run.get("feed.xFactor")).isCloseTo(BENZENE / fed, within(1e-9));
  }

  @Test
  void theRatiosAreAnnams() {
    Simulation run =
        run(
            "flows: {iC5: 3 mol/s, nC5: 1 mol/s, DMB22: 3 mol/s, DMB23: 1 mol/s, MP2: 3 mol/s,"
                + " MP3: 2 mol/s, nC6: 1 mol/s, MCP: 4 mol/s}",
            "");
    assertThat(run.get("product.iC5Ratio")).isCloseTo(0.75, within(1e-12));
    assertThat(run.get("product.MPRatio")).isCloseTo(0.5, within(1e-12));
    assertThat(run.get("product.PIN")).isCloseTo(0.75 + 0.3 + 0.1, within(1e-12));
  }

  @Test
  void theVaporPressureOfPentaneIsTheHandbooks() {
    double psi = 6894.76;
    assertThat(run("flows: {nC5: 1 mol/s}", "").get("product.RVP"))
        .isCloseTo(15.57 * psi, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "LHSV: 2 1/h, feed.volumeFlow, 0.00174532925199",
    "volumeFlow: 36 m3/h, feed.volumeFlow, 0.01",
    "molarFlow: 10 mol/s, feed.molarFlow, 10",
    "massFlow: 7.2 t/h, feed.massFlow, 2"
  })
  void aRateScalesTheComposition(String rate, String output, double expected) {
    Simulation run = run(rate + ", basis: mass, composition: {nC5: 49 %, BZ: 49 %}", "");
    assertThat(run.get(output)).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(run.get("feed.flow.nC5") / run.get("feed.flow.BZ"))
        .isCloseTo(BENZENE / PENTANE, within(1e-12));
  }

  @Test
  void hydrogenComesOnTopOfTheRate() {
    Simulation run =
        run("volumeFlow: 36 m3/h, hydrogenRatio: 3, basis: volume, composition: {nC5: 100 %}", "");
    assertThat(run.get("feed.flow.H2")).isCloseTo(3 * 0.01 * 630.7 / PENTANE, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LHSV: 1 1/h, massFlow: 1 t/h, basis: mass, composition: {nC5: 100 %} | exactly one of LHSV",
        "flows: {nC5: 1 mol/s}, hydrogenRatio: 2 | either flows alone",
        "flows: {nC5: 1 mol/s}, massFlow: 2 t/h | state a composition in their place",
        "LHSV: 1 1/h, basis: mass, composition: {nC5: 90 %} | 97 to 103 %, found 90",
        "LHSV: 1 1/h, basis: volume, composition: {nC5: 90 %, H2: 10 %} | H2 has no liquid volume",
        "LHSV: 1 1/h, basis: mole, composition: {C1: 100 %} | expected liquid hydrocarbons",
        "LHSV: 1 1/h, basis: mole, composition: {nC5: 50 %, H2: 50 %}, hydrogenRatio: 1 | not both"
      })
  void aFeedThatIsNotWellDefinedIsRefused(String feed, String message) {
    assertThatThrownBy(() -> run(feed, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
