package org.naphthatwin.tests.schemes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.naphthatwin.flowsheet.internal.network.Network;
import org.naphthatwin.flowsheet.internal.network.Topology;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.flowsheet.internal.network.Wiring;
import org.naphthatwin.flowsheet.internal.unit.Energy;
import org.naphthatwin.flowsheet.internal.unit.Streams;
import org.naphthatwin.flowsheet.internal.unit.UnitContext;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.internal.FluidReader;
import org.naphthatwin.thermo.internal.SpeciesIndex;
import org.naphthatwin.workbench.internal.YamlReader;

/** Joins units without a case around them, since a case states only one feed. */
class NetworkTest {
  private static final List<String> FEEDS = List.of("feed", "gas");
  private static final String LOOP =
      """
      join: {type: %s, from: [feed, gas, back], to: mixed}
      split: {type: splitter, to: [back, product], shares: {back: 75 %%}}
      """;

  private final SpeciesIndex species = new SpeciesIndex(FluidReader.species(parse("[H2, nC5]")));
  private final Mixture mixture = new Mixture(species);

  @Test
  void twoFeedsLeaveThroughOneRecycle() {
    Network network = network(LOOP.formatted("mixer"));

    network.solve();

    assertThat(network.stream("product").flows).containsExactly(new double[] {2, 10}, within(1e-7));
    assertThat(network.stream("back").flows).containsExactly(new double[] {6, 30}, within(1e-6));
    assertThat(network.stream("product").enthalpyFlow())
        .isCloseTo(
            network.stream("feed").enthalpyFlow() + network.stream("gas").enthalpyFlow(),
            within(1.0));
  }

  @Test
  void everyFeedMustBeTaken() {
    assertThatThrownBy(() -> network("heater: {type: heater, T: 50 degC}"))
        .hasMessageContaining("expected 'from: gas'");
  }

  @Test
  void aUnitsFirstGuessOfItsOutletStartsTheLoop() {
    Network plain = network(LOOP.formatted("mixer"));
    assertThat(plain.solve()).isGreaterThan(2);
    UnitType mixer = UnitTypes.of(parse("type: mixer"));
    Runnable unregister =
        UnitTypes.register(
            UnitType.of(
                    "knowing",
                    mixer.help(),
                    mixer.symbol(),
                    mixer.ownKeys(),
                    unit -> new Knowing(mixer.reader().apply(unit), plain.stream("mixed")))
                .withPorts(mixer.inlets(), mixer.outlets()));
    try {
      assertThat(network(LOOP.formatted("knowing")).solve()).isEqualTo(1);
    } finally {
      unregister.run();
    }
  }

  /** A unit that has been told its outlet. */
  private record Knowing(UnitOperation unit, ProcessStream answer) implements UnitOperation {
    @Override
    public Layout.Equipment equipment() {
      return unit.equipment();
    }

    @Override
    public List<Solver> newSolvers(Workspace workspace) {
      Solver own = unit.newSolvers(workspace).get(0);
      return List.of(
          new Solver() {
            @Override
            public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
              own.solve(inlets, outlets, energy);
            }

            @Override
            public void guessOutlet(int outlet, ProcessStream guess) {
              guess.copyFrom(answer);
            }
          });
    }
  }

  private Network network(String yaml) {
    Node section = parse(yaml);
    Node empty = parse("{}");
    Topology topology = new Topology(Wiring.read(section, Optional.empty(), FEEDS), section, FEEDS);
    Declarations table = new Declarations();
    List<UnitOperation> units =
        Units.read(
            section,
            topology,
            new UnitContext(mixture, null, table, 1e-6, DynamicSettings.read(empty), false));
    double[] values = new double[table.size()];
    Arrays.setAll(values, table::start);
    Workspace workspace = new Workspace(values, FluidReader.read(species.all(), empty), 0);
    workspace.refreshFluid();
    Network network = new Network(topology, units, mixture, workspace);
    network.stream("feed").flows[1] = 10;
    network.stream("gas").flows[0] = 2;
    FEEDS.forEach(feed -> Streams.setTemperature(workspace, network.stream(feed), 320, 2e6));
    return network;
  }

  private static Node parse(String yaml) {
    return YamlReader.parse(yaml, new Location("test", 1, ""));
  }
}
