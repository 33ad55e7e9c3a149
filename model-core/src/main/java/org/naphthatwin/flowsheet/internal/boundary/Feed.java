package org.naphthatwin.flowsheet.internal.boundary;

import org.naphthatwin.flowsheet.internal.unit.InletTemperatures;
import org.naphthatwin.flowsheet.internal.unit.StatedUnit;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/** The inputs that state one feed. */
final class Feed {
  private static final Key TEMPERATURE = StatedUnit.temperatureKey("The temperature of the feed.");
  private static final Key PRESSURE = StatedUnit.pressureKey("The pressure of the feed.");

  static final Keys KEYS = Keys.of(TEMPERATURE, PRESSURE).and(FeedFlows.KEYS);
  static final Keys FURTHER_KEYS = KEYS.and(StatedFeed.PHASE);

  /**
   * By mass. An isomerization unit's gas brings up to 5 %, and a reformer's recycle gas 10 to 30 %.
   */
  private static final double MOST_LIGHT_ENDS = 0.06;

  private final Owner stream;
  private final double[] lightMasses;
  private final double[] masses;
  private final Charge charge;
  private final int temperature;
  private final int pressure;
  private final int[] flows;
  private int poison = -1;

  Feed(StatedFeed feed, Charge charge, Declarations table) {
    stream = feed.stream();
    Node section = feed.section();
    this.charge = charge;
    masses = charge.mixture().table(Cut.HYDROCARBONS::mass);
    lightMasses = charge.mixture().table(one -> Cut.HYDROCARBONS.mass(one) - Cut.C4_PLUS.mass(one));
    SpeciesIndex species = charge.mixture().species();
    double[] stated = feed.flows();
    Meaning held = Meaning.of(stream, Kind.TEMPERATURE).statedAt(TEMPERATURE.name());
    temperature =
        table.input(
            held,
            InletTemperatures.optionalIfSet(TEMPERATURE, held, table),
            section,
            "Temperature of the " + stream.name());
    pressure =
        table.input(
            Meaning.of(stream, Kind.PRESSURE).statedAt(PRESSURE.name()),
            PRESSURE,
            section,
            "Absolute pressure of the " + stream.name());
    flows = new int[stated.length];
    for (int i = 0; i < flows.length; i++) {
      Species one = species.get(i);
      flows[i] =
          table.input(
              FeedFlows.withSources(
                  Meaning.of(stream, Kind.SPECIES_FLOW, one.id()), section, species),
              Quantity.MOLAR_FLOW,
              stated[i],
              0,
              Limits.MOST_FLOW,
              "Flow of " + one.name() + " in the " + stream.name());
    }
  }

  /** Adds the input that a poisoning law needs. */
  void declarePoison(Declarations table) {
    poison =
        table.input(
            Meaning.of(stream, Kind.POISON),
            Quantity.FRACTION,
            0,
            0,
            0.01,
            "Moles of catalyst poison for each mole of hydrocarbon in the feed");
  }

  /** Warns if so much of this feed is light gas that what is based on the charge misleads. */
  void checkLightEnds(Workspace workspace) {
    double light = 0;
    double all = 0;
    for (int i = 0; i < flows.length; i++) {
      light += lightMasses[i] * workspace.values[flows[i]];
      all += masses[i] * workspace.values[flows[i]];
    }
    if (light > MOST_LIGHT_ENDS * all) {
      workspace.warn(
          new Problem(
              Problem.Kind.GAS_IN_CHARGE,
              "",
              Meaning.of(Owner.PRODUCT, Kind.YIELD).name(),
              "methane, ethane and propane are "
                  + (int) (100 * light / all + 0.5)
                  + " wt% of the hydrocarbons in "
                  + stream.name()
                  + ", and count as naphtha in the yields, LHSV and hydrogen ratio; state recycle or make-up gas as a separate feed under 'feeds', and join it with a mixer"));
    }
  }

  /** Flashes the feed from cold, so that it depends on the present values alone. */
  void fill(Workspace workspace, ProcessStream given) {
    double[] values = workspace.values;
    for (int i = 0; i < flows.length; i++) {
      given.flows[i] = values[flows[i]];
    }
    given.poisonFlow = poison < 0 ? 0 : values[poison] * charge.moles(given.flows);
    given.phases.clear();
    given.flashAtTemperature(workspace.flash(), values[temperature], values[pressure]);
  }
}
