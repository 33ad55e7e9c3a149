package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The outputs of the whole model: what enters, what leaves, and its quality. */
public final class Boundary {
  public static final Keys QUALITY = QualityOutputs.KEYS;

  private final Charge charge;
  private final Feeds feeds;
  private final List<String> leaving = new ArrayList<>();
  private final List<StreamOutputs> leavingOutputs = new ArrayList<>();
  private final List<StreamOutputs> feedOutputs = new ArrayList<>();
  private final @Nullable QualityOutputs quality;
  private final int spaceVelocity;
  private final int hydrogenConsumption;

  public Boundary(
      Layout layout, Feeds feeds, Node qualitySection, Charge charge, Declarations table) {
    this.charge = charge;
    this.feeds = feeds;
    layout.units().forEach(unit -> leaving.addAll(unit.outlets()));
    layout.units().forEach(unit -> leaving.removeAll(unit.inlets()));
    quality =
        leaving.contains(Owner.PRODUCT.name())
            ? new QualityOutputs(qualitySection, charge, feeds.chargeMovers(), table)
            : null;
    leaving.forEach(
        name ->
            leavingOutputs.add(
                new StreamOutputs(Owner.stream(name), StreamOutputs.Place.LEAVING, charge, table)));
    feeds
        .names()
        .forEach(
            name ->
                feedOutputs.add(
                    new StreamOutputs(
                        Owner.stream(name), StreamOutputs.Place.ENTERING, charge, table)));
    boolean reacts = charge.hasSpaceVelocity();
    double most = 100 * Limits.MOST_FLOW;
    spaceVelocity =
        reacts
            ? table.output(
                Meaning.of(Owner.FEED, Kind.SPACE_VELOCITY).movedBy(feeds.chargeMovers()),
                Quantity.RATE,
                0,
                1,
                "Standard liquid volume of feed over the volume of all beds")
            : -1;
    hydrogenConsumption =
        reacts
            ? table.output(
                Meaning.of(Owner.CASE, Kind.HYDROGEN_CONSUMPTION)
                    .movedAtOnceBy(Movers.HELD.or(Movers.FLOWS)),
                Quantity.MOLAR_FLOW,
                -most,
                most,
                "Hydrogen fed minus hydrogen leaving; negative when it is made")
            : -1;
  }

  /** Null in a case with no product. */
  @Nullable QualityOutputs quality() {
    return quality;
  }

  /** The names of the streams that no unit takes. */
  public List<String> leaving() {
    return leaving;
  }

  /** Takes the feeds as they are given, and the outlets in the order of {@link #leaving}. */
  public void write(ProcessStream[] given, ProcessStream[] outlets, double[] values) {
    Mixture mixture = charge.mixture();
    double hydrogen = 0;
    for (int k = 0; k < given.length; k++) {
      feedOutputs.get(k).write(given[k], values);
      hydrogen += mixture.hydrogen(given[k].flows);
    }
    double[] charged = feeds.chargeFlows(given);
    feedOutputs.get(Feeds.MAIN).writeHydrogenRatio(hydrogen, charged, values);
    for (int k = 1; k < given.length; k++) {
      feedOutputs.get(k).writeHydrogenRatio(mixture.hydrogen(given[k].flows), charged, values);
    }
    for (int k = 0; k < outlets.length; k++) {
      leavingOutputs.get(k).write(outlets[k], values);
      hydrogen -= mixture.hydrogen(outlets[k].flows);
    }
    if (quality != null) {
      quality.write(
          charged, -hydrogen, outlets[leaving.indexOf(Owner.PRODUCT.name())].flows, values);
    }
    if (spaceVelocity >= 0) {
      values[spaceVelocity] = charge.spaceVelocity(charged);
      values[hydrogenConsumption] = hydrogen;
    }
  }
}
