package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Drums;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * Parts a stream into its vapor and its liquid, at the inlet's pressure and without heat unless
 * told otherwise.
 */
public final class FlashDrum implements UnitOperation, Part.Source {
  private static final Key TEMPERATURE =
      StatedUnit.temperatureKey("The temperature. Without it, no heat is added or removed.");
  private static final Key PRESSURE =
      StatedUnit.pressureKey("The pressure. By default, the inlet's.");

  public static final UnitType TYPE =
      UnitType.of(
              "flash",
              "A drum that parts a stream into its vapor and its liquid.",
              Symbol.DRUM,
              Keys.of(TEMPERATURE, PRESSURE),
              FlashDrum::new)
          .withPorts(Ports.ONE, Ports.implied("vapor", "liquid"));

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final int temperature;
  private final int pressure;
  private final int duty;
  private final int phases;
  private final int vaporZ;
  private final int liquidZ;
  private final int residualEnthalpy;

  private FlashDrum(StatedUnit unit) {
    equipment = unit.equipment();
    mixture = unit.context().mixture();
    boolean heated = TEMPERATURE.isIn(unit.node());
    temperature = heated ? unit.heldTemperature(TEMPERATURE, "Temperature of") : StatedUnit.ABSENT;
    pressure = PRESSURE.isIn(unit.node()) ? unit.heldPressure(PRESSURE) : StatedUnit.ABSENT;
    duty = heated ? unit.duty("duty", "Heat added by") : StatedUnit.ABSENT;
    Declarations table = unit.context().table();
    Quantity one = Quantity.DIMENSIONLESS;
    phases =
        table.output(result(unit, "phases"), one, 0, 2, "Number of phases; 0 when nothing flows");
    vaporZ =
        table.output(
            result(unit, "vapor.Z"),
            one,
            0,
            20,
            "Compressibility factor of the vapor, or of the only phase");
    liquidZ =
        table.output(
            result(unit, "liquid.Z"),
            one,
            0,
            20,
            "Compressibility factor of the liquid, or of the only phase");
    residualEnthalpy =
        table.output(
            result(unit, "residualEnthalpy"),
            Quantity.MOLAR_ENERGY,
            -2e5,
            2e5,
            "Enthalpy minus the ideal gas's, for each mole of feed");
  }

  private static Meaning result(StatedUnit unit, String word) {
    Meaning meaning = unit.meaning(Kind.RESULT, word);
    return unit.context().alone() ? meaning.withoutPrefix() : meaning;
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Part declarePart(Site site) {
    return Drums.separator(site, pressure, this::report);
  }

  @Override
  public String whyNoPart() {
    return temperature == StatedUnit.ABSENT
        ? ""
        : "is a flash with a T; put a heater or a cooler before it";
  }

  @Override
  public boolean regulates(int outlet, Site site) {
    return true;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    ProcessStream held = new ProcessStream(mixture.size());
    double[] shares = new double[mixture.size()];
    return List.of(
        (inlets, outlets, energy) -> {
          double[] values = workspace.values;
          energy.addHeat(settle(workspace, inlets[0], held));
          draw(workspace, held, true, shares, outlets[0]);
          draw(workspace, held, false, shares, outlets[1]);
          report(held, values);
        });
  }

  private void report(ProcessStream held, double[] values) {
    boolean flowing = held.isFlowing();
    PhaseState state = held.phases;
    values[phases] = flowing ? state.phases() : 0;
    values[vaporZ] = flowing ? state.vaporZ() : 0;
    values[liquidZ] = flowing ? state.liquidZ() : 0;
    values[residualEnthalpy] = flowing ? state.residualEnthalpy() : 0;
  }

  private double settle(Workspace workspace, ProcessStream inlet, ProcessStream held) {
    double[] values = workspace.values;
    Streams.addHeat(
        workspace, inlet, 0, StatedUnit.valueOr(values, pressure, inlet.pressure()), held);
    if (temperature == StatedUnit.ABSENT) {
      return 0;
    }
    held.flashAtTemperature(workspace.flash(), values[temperature], held.pressure());
    values[duty] = held.enthalpyFlow() - inlet.enthalpyFlow();
    return values[duty];
  }

  private void draw(
      Workspace workspace,
      ProcessStream held,
      boolean vapor,
      double[] shares,
      ProcessStream outlet) {
    double split = held.vaporFraction();
    double share = vapor ? split : 1 - split;
    if (share == 1 || !held.isFlowing()) {
      outlet.copyFrom(held);
      return;
    }
    PhaseState state = held.phases;
    for (int i = 0; i < shares.length; i++) {
      // As shares of the inlet's flow, so that the two outlets sum to it exactly.
      double inVapor = split * state.vaporMoleFraction(i);
      double inLiquid = (1 - split) * state.liquidMoleFraction(i);
      double both = inVapor + inLiquid;
      shares[i] = both > 0 ? (vapor ? inVapor : inLiquid) / both : share;
    }
    Streams.draw(mixture, held, shares, outlet);
    outlet.takeOnePhase(workspace.flash(), held.temperature(), held.pressure(), vapor);
  }
}
