package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The outputs of the whole model: what enters, what leaves, and its quality. */
public final class Boundary {
  private final Mixture mixture;
  private final double catalystVolume;
  private final List<String> leaving = new ArrayList<>();
  private final List<StreamOutputs> leavingOutputs = new ArrayList<>();
  private final StreamOutputs feedOutputs;
  private final @Nullable QualityOutputs quality;
  private final int spaceVelocity;
  private final int hydrogenConsumption;

  public Boundary(Layout layout, Node qualitySection, Mixture mixture, Declarations table) {
    this.mixture = mixture;
    catalystVolume = layout.catalystVolume();
    layout.units().forEach(unit -> leaving.addAll(unit.outlets()));
    layout.units().forEach(unit -> leaving.removeAll(unit.inlets()));
    quality =
        leaving.contains(Units.PRODUCT) ? new QualityOutputs(qualitySection, mixture, table) : null;
    leaving.forEach(name -> leavingOutputs.add(new StreamOutputs(name, mixture, table)));
    feedOutputs = new StreamOutputs(Units.FEED, mixture, table);
    boolean reacts = catalystVolume > 0;
    double most = 100 * Limits.MOST_FLOW;
    spaceVelocity =
        reacts
            ? table.output(
                "feed.LHSV",
                Quantity.RATE,
                0,
                1,
                "Standard liquid volume of feed over the volume of all beds")
            : -1;
    hydrogenConsumption =
        reacts
            ? table.output(
                "hydrogenConsumption",
                Quantity.MOLAR_FLOW,
                -most,
                most,
                "Hydrogen fed minus hydrogen leaving; negative when it is made")
            : -1;
  }

  /** The names of the streams that no unit takes. */
  public List<String> leaving() {
    return leaving;
  }

  /** Takes the streams in the order of {@link #leaving}. */
  public void write(ProcessStream feed, ProcessStream[] outlets, double[] values) {
    feedOutputs.write(feed, values);
    double hydrogen = mixture.hydrogen(feed.flows);
    for (int k = 0; k < outlets.length; k++) {
      leavingOutputs.get(k).write(outlets[k], values);
      hydrogen -= mixture.hydrogen(outlets[k].flows);
    }
    if (quality != null) {
      quality.write(feed.flows, outlets[leaving.indexOf(Units.PRODUCT)].flows, values);
    }
    if (spaceVelocity >= 0) {
      values[spaceVelocity] = mixture.standardVolume(feed.flows) / catalystVolume;
      values[hydrogenConsumption] = hydrogen;
    }
  }
}
