package org.naphthatwin.flowsheet.internal.boundary;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.Species;

/** The inputs that state the feed. */
public final class Feed {
  private final Mixture mixture;
  private final int temperature;
  private final int pressure;
  private final int[] flows;
  private int poison = -1;

  public Feed(Node section, Mixture mixture, double catalystVolume, Declarations table) {
    this.mixture = mixture;
    double[] stated = FeedFlows.read(section, mixture, catalystVolume);
    temperature =
        condition(
            section,
            "T",
            Quantity.TEMPERATURE,
            Limits.LEAST_TEMPERATURE,
            Limits.MOST_TEMPERATURE,
            table);
    pressure =
        condition(
            section, "P", Quantity.PRESSURE, Limits.LEAST_PRESSURE, Limits.MOST_PRESSURE, table);
    flows = new int[stated.length];
    for (int i = 0; i < flows.length; i++) {
      Species one = mixture.species().get(i);
      flows[i] =
          table.input(
              "feed.flow." + one.id(),
              Quantity.MOLAR_FLOW,
              stated[i],
              0,
              Limits.MOST_FLOW,
              "Flow of " + one.name() + " in the feed");
    }
  }

  /** Adds the input that a poisoning law needs. */
  public void declarePoison(Declarations table) {
    poison =
        table.input(
            "feed.poison",
            Quantity.FRACTION,
            0,
            0,
            0.01,
            "Moles of catalyst poison for each mole of hydrocarbon in the feed");
  }

  /** Flashes the feed from cold, so that it depends on the present values alone. */
  public void fill(Workspace workspace, ProcessStream stream) {
    double[] values = workspace.values;
    for (int i = 0; i < flows.length; i++) {
      stream.flows[i] = values[flows[i]];
    }
    stream.poisonFlow = poison < 0 ? 0 : values[poison] * mixture.hydrocarbonMoles(stream.flows);
    stream.phases.clear();
    stream.flashAtTemperature(workspace.flash(), values[temperature], values[pressure]);
  }

  private static int condition(
      Node section, String key, Quantity quantity, double least, double most, Declarations table) {
    String what = quantity == Quantity.PRESSURE ? "Absolute pressure" : "Temperature";
    return table.input(
        "feed." + key,
        quantity,
        section.get(key).value(quantity, least, most),
        least,
        most,
        what + " of the feed");
  }
}
