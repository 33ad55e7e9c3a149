package org.naphthatwin.flowsheet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.NodeCodec;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.YamlReader;

class SeveralFeedsTest {
  private static final String PARTS =
      """
      feed: {T: 430 K, P: 30 bar, flows: {nC5: 40 mol/s, nC6: 50 mol/s, BZ: 1 mol/s}}
      feeds:
        gas: {T: 400 K, P: 30 bar, flows: {H2: 20 mol/s, C1: 2 mol/s, C3: 1 mol/s}}
      units:
        tee: {type: mixer, from: [feed, gas], to: mixed}
        bed1: {type: bed, length: 6 m, diameter: 2 m, bulkDensity: 900 kg/m3, pressureDrop: none}
      values: {}
      ranges: {}
      """;

  private final Model model = model();
  private final Simulation run = model.newSimulation();

  private static Model model() {
    Node parts = YamlReader.parse(PARTS, new Location("test", 1, ""));
    Node root = NodeCodec.decode(Case.load("lead-lag").model().encode());
    for (String key : parts.entries().keySet()) {
      root = root.with(key, parts.get(key));
    }
    return Flowsheets.read(root);
  }

  @Test
  void eachFeedHasItsOwnInputsAndOutputs() {
    assertThat(model.variables().feeds()).containsExactly(Owner.FEED, Owner.stream("gas"));
    run.set("gas.flow.H2", 30);
    assertThat(run.get("gas.molarFlow")).isEqualTo(33);
    assertThat(run.get("feed.molarFlow")).isEqualTo(91);
    assertThat(run.details().streams()).extracting(Details.Stream::name).startsWith("feed", "gas");
  }

  @Test
  void theBalancesCountEveryFeed() {
    assertThat(run.get("product.massFlow"))
        .isCloseTo(run.get("feed.massFlow") + run.get("gas.massFlow"), within(1e-9));
    assertThat(run.get("atomClosure")).isLessThan(1e-10);
    assertThat(run.get("enthalpyClosure")).isLessThan(1e-6);
    double consumed = 20 - run.get("product.flow.H2");
    assertThat(consumed).isPositive();
    assertThat(run.get("hydrogenConsumption")).isCloseTo(consumed, within(1e-12));
    assertThat(run.get("product.hydrogenYield"))
        .isCloseTo(-consumed * 2.016e-3 / run.get("feed.massFlow"), within(1e-6));
  }

  @Test
  void aGasFeedsLightEndsAreNoCharge() {
    double spaceVelocity = run.get("feed.LHSV");
    double yield = run.get("product.yield");
    run.set("gas.flow.C3", 15);
    assertThat(run.get("feed.LHSV")).isEqualTo(spaceVelocity);
    // Counted as charge, this propane would take 8 points off the yield.
    assertThat(run.get("product.yield")).isCloseTo(yield, within(0.02));
  }
}
