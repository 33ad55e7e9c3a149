package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.naphthatwin.flowsheet.internal.network.RecycleSolver;
import org.naphthatwin.flowsheet.internal.network.Topology;
import org.naphthatwin.flowsheet.internal.unit.Energy;
import org.naphthatwin.flowsheet.internal.unit.StatedUnit;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Cut;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The outputs of a case that is more than a series: its inner streams, loads and utilities. */
public final class SchemeOutputs {
  private record Inner(String name, int temperature, int massFlow) {}

  private final Mixture mixture;
  private final Topology topology;
  private final Charge charge;
  private final Feeds feeds;
  private final int chargeHydrogenRatio;
  private final int work;
  private final double[] liquidMasses;
  private final double[] liquidVolumes;
  private final String reactorInlet;
  private final List<Inner> inner = new ArrayList<>();
  private final int load;
  private final int spaceVelocity;
  private final int hydrogenRatio;
  private final int recycleRatio;
  private final int heating;
  private final int cooling;
  private final int passes;

  public SchemeOutputs(
      Topology topology,
      Layout layout,
      Feeds feeds,
      StreamReports reports,
      Charge charge,
      Declarations table) {
    this.feeds = feeds;
    this.charge = charge;
    mixture = charge.mixture();
    this.topology = topology;

    liquidMasses = mixture.table(Cut.C4_PLUS::mass);
    liquidVolumes = mixture.table(Cut.C4_PLUS::volume);
    for (Layout.Equipment unit : topology.units) {
      for (String name : unit.inlets()) {
        if (!topology.feeds.contains(name) && !reports.covers(name)) {
          inner.add(
              new Inner(
                  name,
                  Limits.temperatureOutput(
                      table,
                      Meaning.of(Owner.stream(name), Kind.TEMPERATURE),
                      "Temperature of the stream " + name),
                  table.output(
                      Meaning.of(Owner.stream(name), Kind.MASS_FLOW),
                      Quantity.MASS_FLOW,
                      0,
                      Limits.MOST_TOTAL,
                      "Mass flow of the stream " + name)));
        }
      }
    }
    reactorInlet =
        topology.units.stream()
            .filter(unit -> layout.beds().stream().anyMatch(bed -> bed.name().equals(unit.name())))
            .map(bed -> bed.inlets().get(0))
            .findFirst()
            .orElse("");
    boolean reacts = !reactorInlet.isEmpty();
    Quantity one = Quantity.DIMENSIONLESS;
    double most = Limits.MOST_TOTAL;
    load =
        reacts
            ? table.output(
                Meaning.of(Owner.CASE, Kind.REACTOR_LOAD),
                one,
                0,
                1000,
                "Mass of C4+ that enters the first bed, over that in the feed")
            : StatedUnit.ABSENT;
    spaceVelocity =
        reacts
            ? table.output(
                Meaning.of(Owner.CASE, Kind.REACTOR_SPACE_VELOCITY),
                Quantity.RATE,
                0,
                1,
                "Standard liquid volume of C4+ into the first bed, over the volume of all beds")
            : StatedUnit.ABSENT;
    hydrogenRatio =
        reacts
            ? table.output(
                Meaning.of(Owner.CASE, Kind.REACTOR_HYDROGEN_RATIO),
                one,
                0,
                1000,
                "Moles of hydrogen for each mole of hydrocarbon into the first bed, up to 1000")
            : StatedUnit.ABSENT;
    recycleRatio =
        table.output(
            Meaning.of(Owner.CASE, Kind.RECYCLE_RATIO),
            one,
            0,
            1000,
            "Mass of C4+ in the recycles, over that in the feed");
    heating =
        table.output(
            Meaning.of(Owner.CASE, Kind.HEATING),
            Quantity.POWER,
            0,
            most,
            "Heat added by all heaters and reboilers");
    cooling =
        table.output(
            Meaning.of(Owner.CASE, Kind.COOLING),
            Quantity.POWER,
            0,
            most,
            "Heat removed by all coolers and condensers");
    passes =
        table.output(
            Meaning.of(Owner.CASE, Kind.RECYCLE_PASSES),
            one,
            0,
            RecycleSolver.MOST_PASSES_IN_ALL,
            "Passes through the units that the solution took");
    chargeHydrogenRatio =
        reacts
            ? table.output(
                Meaning.of(Owner.CASE, Kind.CHARGE_HYDROGEN_RATIO),
                one,
                0,
                Charge.MOST_HYDROGEN_RATIO,
                "Moles of hydrogen into the first bed for each mole of the liquid charge, up to 1000")
            : StatedUnit.ABSENT;
    work =
        table.has(earlier -> earlier.kind() == Kind.WORK)
            ? table.output(
                Meaning.of(Owner.CASE, Kind.WORK, "shaftWork"),
                Quantity.POWER,
                -most,
                most,
                "Shaft power of all pumps and compressors")
            : StatedUnit.ABSENT;
  }

  public static boolean areNeeded(List<Layout.Equipment> units) {
    return units.size() > 1
        && units.stream().anyMatch(unit -> unit.inlets().size() + unit.outlets().size() > 2);
  }

  public void write(
      Function<String, ProcessStream> streams, Energy energy, int passCount, double[] values) {
    for (Inner stream : inner) {
      values[stream.temperature()] = streams.apply(stream.name()).temperature();
      values[stream.massFlow()] = mixture.mass(streams.apply(stream.name()).flows);
    }
    double[] charged =
        feeds.chargeFlows(topology.feeds.stream().map(streams).toArray(ProcessStream[]::new));
    double fresh = Mixture.sum(liquidMasses, charged);
    double recycled = 0;
    for (String recycle : topology.recycles) {
      recycled += Mixture.sum(liquidMasses, streams.apply(recycle).flows);
    }
    values[recycleRatio] = Mixture.share(recycled, fresh);
    values[passes] = passCount;
    if (load != StatedUnit.ABSENT) {
      double[] flows = streams.apply(reactorInlet).flows;
      values[load] = Mixture.share(Mixture.sum(liquidMasses, flows), fresh);
      values[spaceVelocity] = charge.spaceVelocityOf(Mixture.sum(liquidVolumes, flows));
      values[hydrogenRatio] = charge.shownHydrogenRatio(flows);
      values[chargeHydrogenRatio] = charge.shownHydrogenRatio(mixture.hydrogen(flows), charged);
    }
    values[heating] = energy.heating();
    values[cooling] = energy.cooling();
    if (work != StatedUnit.ABSENT) {
      values[work] = energy.work();
    }
  }
}
