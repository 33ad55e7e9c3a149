package org.naphthatwin.tests.schemes;

import java.util.List;
import org.naphthatwin.flowsheet.internal.unit.Energy;
import org.naphthatwin.flowsheet.internal.unit.Guess;
import org.naphthatwin.flowsheet.internal.unit.Side;
import org.naphthatwin.flowsheet.internal.unit.StatedUnit;
import org.naphthatwin.flowsheet.internal.unit.Streams;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** A type of unit that the product does not know. This file is all there is of it. */
public final class HeatPump implements UnitOperation {
  private static final Key TEMPERATURE = StatedUnit.temperatureKey("What the source is cooled to.");
  private static final Key COP =
      Key.number("cop", 1, 20, "The heat taken for each unit of work.").or(4);
  private static final Key ESTIMATE =
      Key.amount("estimate", Quantity.POWER, 0, 1e9, "A first guess of what the sink gets.").or(0);

  public static final UnitType TYPE =
      UnitType.of(
              "heatPump",
              "Lifts heat from one stream into another.",
              new Symbol(15, 15, "#abcdef", "M-9 9L0-9 9 9Z"),
              Keys.of(TEMPERATURE, COP, ESTIMATE),
              HeatPump::new)
          .withSides(Side.guessing("sink", "lift"), Side.needing("source"));

  private final Layout.Equipment equipment;
  private final int temperature;
  private final int cop;
  private final int estimate;
  private final int work;
  private final int workShare;

  private HeatPump(StatedUnit unit) {
    equipment = unit.equipment();
    temperature = unit.heldTemperature(TEMPERATURE, "Temperature of the source leaving");
    cop = unit.setting(COP, "Coefficient of performance of");
    estimate = unit.setting(ESTIMATE, "First guess of the lift of");
    work = unit.power(unit.meaning(Kind.WORK, "work"), "Work of");
    Meaning share =
        unit.meaning(Kind.RESULT, "workShare")
            .movedBy(unit.meaning(Kind.SETTING, COP.name())::equals);
    workShare = unit.output(share, Quantity.FRACTION, 0, 1, "Share of work in the lift of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    double[] values = workspace.values;
    Guess lift = new Guess("the lift of " + equipment.name(), 1e6, () -> values[estimate]);
    Solver sink =
        new Solver() {
          @Override
          public List<Guess> guesses() {
            return List.of(lift);
          }

          @Override
          public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
            Streams.addHeat(workspace, inlets[0], lift.assumed, inlets[0].pressure(), outlets[0]);
          }
        };
    Solver source =
        (inlets, outlets, energy) -> {
          outlets[1].copyFrom(inlets[1]);
          Streams.setTemperature(workspace, outlets[1], values[temperature], inlets[1].pressure());
          double taken = inlets[1].enthalpyFlow() - outlets[1].enthalpyFlow();
          values[work] = taken / values[cop];
          values[workShare] = 1 / (1 + values[cop]);
          lift.found = taken + values[work];
          energy.addWork(values[work]);
        };
    return List.of(sink, source);
  }
}
