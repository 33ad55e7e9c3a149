package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Parcel;
import org.naphthatwin.flowsheet.internal.holdup.Restriction;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.problem.Problem;

/**
 * A relief for each circuit of volumes that share their pressure, and the depressuring valve of the
 * beds' circuit. Each stands at its circuit's lowest pressure, and vents to the flare.
 */
final class Safeguards implements Part {
  static final String DEPRESSURE = "depressure";
  static final String RELIEF = "relief";
  static final String FLARE = "flare";

  private static final double FLARE_PRESSURE = 1.2e5;
  private static final double SETTING_SHARE = 1.1;
  private static final double LEAST_MARGIN = 1.5e5;

  /**
   * In seconds: at its first rate, the usual depressuring valve would empty the circuit in this.
   */
  private static final double EMPTYING_TIME = 400;

  private final int opening;
  private final int ventSize;
  private final int setting;
  private final int reliefSize;
  private final int flared;

  Safeguards(Function<String, Site> sites) {
    Site depressure = sites.apply(DEPRESSURE);
    opening =
        depressure.input(
            "opening",
            Quantity.FRACTION,
            0,
            1,
            "Opening of the valve that vents the beds; above 0 it also trips their feeds and heaters");
    ventSize = bore(depressure, "depressuring valve");
    Site relief = sites.apply(RELIEF);
    setting =
        relief.parameter(
            "setting",
            Quantity.PRESSURE,
            0,
            0,
            Limits.MOST_PRESSURE,
            "Absolute pressure at which the beds' relief lifts; 0 sets it by the steady solution");
    reliefSize = bore(relief, "beds' relief");
    Site flare = sites.apply(FLARE);
    flared =
        flare.output(
            flare.meaning(Kind.RESULT, "massFlow"),
            Quantity.MASS_FLOW,
            Limits.MOST_TOTAL,
            "Mass flow through all reliefs, vents and the depressuring valve");
  }

  private static int bore(Site site, String what) {
    return site.parameter(
        "diameter",
        Quantity.LENGTH,
        0,
        0,
        2,
        "Diameter of the ideal nozzle that equals the "
            + what
            + "; 0 sizes it by the steady solution");
  }

  @Override
  public void build(Assembly assembly) {
    double[] values = assembly.values;
    assembly.tripped = () -> values[opening] > 0;
    for (List<Volume> circuit : circuits(assembly)) {
      Volume lowest = circuit.get(0);
      double highest = 0;
      double gas = 0;
      for (Volume volume : circuit) {
        lowest = volume.pressure < lowest.pressure ? volume : lowest;
        highest = Math.max(highest, volume.pressure);
        gas +=
            Parcel.sum(volume.amounts)
                * (assembly.drums.contains(volume) ? volume.state.vaporFraction() : 1);
      }
      double inflow = 0;
      for (Link link : assembly.holdUp.links) {
        inflow += lowest.equals(link.to) ? link.massFlow() : 0;
      }
      boolean reacts = assembly.bedInlets.stream().anyMatch(circuit::contains);
      Restriction relief = relieve(assembly, lowest, reacts ? values[reliefSize] : 0, 1.5 * inflow);
      relief.setting =
          reacts && values[setting] > 0
              ? values[setting]
              : Math.max(SETTING_SHARE * highest, highest + LEAST_MARGIN);
      if (reacts) {
        assembly.reactorCircuit.addAll(circuit);
        Restriction vent =
            relieve(
                assembly, lowest, values[ventSize], gas * lowest.top().molarMass / EMPTYING_TIME);
        assembly.beforeStep(() -> vent.opening = values[opening]);
      }
    }
    for (Line line : assembly.piping.lines) {
      line.trips =
          assembly.reactorCircuit.contains(line.to) && !assembly.reactorCircuit.contains(line.from);
    }
    assembly.onReport(() -> report(assembly));
  }

  private void report(Assembly assembly) {
    assembly.values[flared] = 0;
    for (Link link : assembly.reliefs) {
      assembly.values[flared] += link.massFlow();
      if (link.flow > 0 && link.law instanceof Restriction valve && valve.setting > 0) {
        String unit = Objects.requireNonNull(link.from).unit;
        assembly.workspace.warn(
            new Problem(Problem.Kind.AT_LIMIT, unit, "", unit + " relieves to the flare"));
      }
    }
  }

  /**
   * Adds a nozzle of this diameter to a volume's top, or if that is zero one that passes this mass
   * flow now.
   */
  static Restriction relieve(Assembly assembly, Volume volume, double diameter, double massFlow) {
    Link link = assembly.holdUp.addLink(volume, volume.top(), null);
    link.outside = Math.min(FLARE_PRESSURE, volume.pressure / 2);
    double ofUnitArea =
        Restriction.nozzle(1).flow(link, volume.pressure, link.outside) * link.ahead.molarMass;
    Restriction nozzle =
        Restriction.nozzle(
            diameter > 0 ? Math.PI / 4 * diameter * diameter : massFlow / ofUnitArea);
    link.law = nozzle;
    assembly.reliefs.add(link);
    return nozzle;
  }

  private static List<List<Volume>> circuits(Assembly assembly) {
    List<List<Volume>> circuits = new ArrayList<>();
    for (Volume first : assembly.holdUp.volumes) {
      if (circuits.stream().anyMatch(circuit -> circuit.contains(first))) {
        continue;
      }
      List<Volume> circuit = new ArrayList<>(List.of(first));
      for (int k = 0; k < circuit.size(); k++) {
        Volume member = circuit.get(k);
        for (Link link : assembly.piping.open) {
          Volume other =
              member.equals(link.from) ? link.to : member.equals(link.to) ? link.from : null;
          if (other != null && !circuit.contains(other)) {
            circuit.add(other);
          }
        }
      }
      circuits.add(circuit);
    }
    return circuits;
  }
}
