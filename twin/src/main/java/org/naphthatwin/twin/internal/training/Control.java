package org.naphthatwin.twin.internal.training;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * Something on the operator's console. Clients and a scenario's model answer work the same ones.
 *
 * @param id the name of its point
 * @param isSwitch whether it is off or on, as 0 or 1, rather than a number in SI
 */
record Control(
    String id,
    String description,
    boolean isSwitch,
    Quantity quantity,
    double least,
    double most,
    DoubleSupplier getter,
    DoubleConsumer setter) {
  static final String TRIP = "Trip.Active";

  /** The controls of a plant, by id. */
  static Map<String, Control> of(TrainingPlant plant) {
    Map<String, Control> controls = new LinkedHashMap<>();
    Consumer<Control> add = control -> controls.put(control.id(), control);
    for (Loop loop : plant.loops()) {
      Loop.Duty duty = loop.duty();
      add.accept(
          new Control(
              idOf(loop, "SP"),
              duty.description() + " setpoint",
              false,
              duty.quantity(),
              duty.least(),
              duty.most(),
              loop::setpoint,
              loop::setSetpoint));
      add.accept(
          new Control(
              idOf(loop, "OP"),
              duty.description() + " output",
              false,
              Quantity.FRACTION,
              0,
              1,
              loop::output,
              loop::setOutput));
      add.accept(
          onOff(
              idOf(loop, "Auto"),
              duty.description() + " in auto",
              loop::isAuto,
              on -> loop.setAuto(on, plant.reading(duty.signal()))));
    }
    FeedSupply feed = plant.feed();
    add.accept(
        onOff(
            idOf(feed.rateLoop(), "SparePump"),
            "Spare feed pump",
            feed::isSpareRunning,
            feed::runSpare));
    add.accept(
        onOff(TRIP, "Trip, which cuts heat and feed", plant.trip()::isTripped, plant::setTripped));
    return controls;
  }

  static String idOf(Loop loop, String part) {
    return "Control." + loop.duty().name() + "." + part;
  }

  /** A move of this control, for the log. */
  String describe(double value) {
    String shown = !isSwitch ? Numbers.reading(quantity, value) : value == 0 ? "off" : "on";
    return description + ": " + shown;
  }

  private static Control onOff(
      String id, String description, BooleanSupplier getter, Consumer<Boolean> setter) {
    return new Control(
        id,
        description,
        true,
        Quantity.DIMENSIONLESS,
        0,
        1,
        () -> getter.getAsBoolean() ? 1 : 0,
        value -> setter.accept(value != 0));
  }
}
