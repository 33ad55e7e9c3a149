package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.network.Network;
import org.naphthatwin.flowsheet.internal.network.RecycleSolver;
import org.naphthatwin.flowsheet.internal.network.Topology;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.flowsheet.internal.unit.Ports;
import org.naphthatwin.flowsheet.internal.unit.Streams;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Variables;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;

/** The outputs of a case that is more than a series: its inner streams, loads and utilities. */
public final class SchemeOutputs {
  private record Inner(String name, int temperature, int massFlow) {}

  private final Mixture mixture;
  private final Topology topology;
  private final double catalystVolume;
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

  public SchemeOutputs(Topology topology, Layout layout, Mixture mixture, Declarations table) {
    this.mixture = mixture;
    this.topology = topology;
    catalystVolume = layout.catalystVolume();
    liquidMasses = mixture.table(Streams::liquidMass);
    liquidVolumes =
        mixture.table(one -> Streams.liquidMass(one) > 0 ? Mixture.liquidVolume(one) : 0);
    for (Layout.Equipment unit : topology.units) {
      for (String name : unit.inlets()) {
        if (!name.equals(Units.FEED)) {
          inner.add(
              new Inner(
                  name,
                  Limits.temperatureOutput(table, name + ".T", "Temperature of the stream " + name),
                  table.output(
                      name + ".massFlow",
                      Quantity.MASS_FLOW,
                      0,
                      Limits.MOST_TOTAL,
                      "Mass flow of the stream " + name)));
        }
      }
    }
    reactorInlet =
        topology.units.stream()
            .filter(UnitType.BED::describes)
            .map(bed -> bed.inlets().get(0))
            .findFirst()
            .orElse("");
    boolean reacts = !reactorInlet.isEmpty();
    Quantity one = Quantity.DIMENSIONLESS;
    double most = Limits.MOST_TOTAL;
    load =
        reacts
            ? table.output(
                "reactorLoad",
                one,
                0,
                1000,
                "Mass of C4+ that enters the first bed, over that in the feed")
            : Ports.ABSENT;
    spaceVelocity =
        reacts
            ? table.output(
                "reactorLHSV",
                Quantity.RATE,
                0,
                1,
                "Standard liquid volume of C4+ into the first bed, over the volume of all beds")
            : Ports.ABSENT;
    hydrogenRatio =
        reacts
            ? table.output(
                "reactorHydrogenRatio",
                one,
                0,
                1000,
                "Moles of hydrogen for each mole of hydrocarbon into the first bed, up to 1000")
            : Ports.ABSENT;
    recycleRatio =
        table.output(
            "recycleRatio", one, 0, 1000, "Mass of C4+ in the recycles, over that in the feed");
    heating =
        table.output(
            "heatingDuty", Quantity.POWER, 0, most, "Heat added by all heaters and reboilers");
    cooling =
        table.output(
            "coolingDuty", Quantity.POWER, 0, most, "Heat removed by all coolers and condensers");
    passes =
        table.output(
            "recyclePasses",
            one,
            0,
            RecycleSolver.MOST_PASSES,
            "Passes through the units that the solution took");
  }

  public static boolean areNeeded(List<Layout.Equipment> units) {
    return units.size() > 1
        && units.stream().anyMatch(unit -> unit.inlets().size() + unit.outlets().size() > 2);
  }

  public void write(Network network, int passCount, Variables variables, double[] values) {
    for (Inner stream : inner) {
      values[stream.temperature()] = network.stream(stream.name()).temperature();
      values[stream.massFlow()] = mixture.mass(network.stream(stream.name()).flows);
    }
    double fresh = Mixture.sum(liquidMasses, network.stream(Units.FEED).flows);
    double recycled = 0;
    for (ProcessStream recycle : network.named(topology.recycles)) {
      recycled += Mixture.sum(liquidMasses, recycle.flows);
    }
    values[recycleRatio] = Mixture.share(recycled, fresh);
    values[passes] = passCount;
    if (load != Ports.ABSENT) {
      double[] flows = network.stream(reactorInlet).flows;
      values[load] = Mixture.share(Mixture.sum(liquidMasses, flows), fresh);
      values[spaceVelocity] = Mixture.sum(liquidVolumes, flows) / catalystVolume;
      values[hydrogenRatio] = StreamOutputs.hydrogenRatio(mixture, flows);
    }
    writeUtilities(variables, values);
  }

  private void writeUtilities(Variables variables, double[] values) {
    values[heating] = 0;
    values[cooling] = 0;
    for (Layout.Equipment unit : topology.units) {
      if (UnitType.EXCHANGER.describes(unit)) {
        continue;
      }
      for (String key : List.of(".duty", ".reboilerDuty", ".condenserDuty")) {
        double heat =
            variables.find(unit.name() + key).map(duty -> values[duty.index()]).orElse(0.0);
        values[heat > 0 ? heating : cooling] += Math.abs(heat);
      }
    }
  }
}
