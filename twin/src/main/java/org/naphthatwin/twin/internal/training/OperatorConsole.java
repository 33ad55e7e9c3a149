package org.naphthatwin.twin.internal.training;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.Ranges;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;

/** What a trainee sees and works: {@code Plant.*}, {@code Control.*} and {@code Trip.*}. */
final class OperatorConsole {
  private static final List<String> USUAL_TRANSMITTERS =
      List.of("feed.P", "product.P", "product.RON", "product.benzene");

  private final Session session;
  private final TrainingPlant plant;
  private final Display display;
  private final Ranges ranges;

  private OperatorConsole(Session session, Display display, Ranges ranges) {
    this.ranges = ranges;
    this.session = session;
    this.plant = session.plant();
    this.display = display;
  }

  static void addTo(Parts parts, Display display, Session session, Tags tags) {
    OperatorConsole console = new OperatorConsole(session, display, parts.ranges());
    console.addTransmitters(tags);
    session.plant().loops().forEach(console::addReadings);
    session.controls().values().forEach(console::addControl);
    console.addTrip(parts);
  }

  /** The case's tags under their own names, and under its variable's name what has no tag. */
  private void addTransmitters(Tags tags) {
    Set<String> untagged = new LinkedHashSet<>(plant.thermocouples());
    untagged.addAll(USUAL_TRANSMITTERS);
    for (Tag tag : tags) {
      String signal = tag.variable();
      if (tag.share().isEmpty() && tag.species().size() <= 1 && plant.design().has(signal)) {
        untagged.remove(signal);
        addTransmitter(tag.name(), signal, tag.description());
        if (tag.role() != Tag.Role.INPUT) {
          double span = ranges.of(tag).errorScale(tag.quantity().difference());
          display.number(
              Point.number("Residual." + tag.name(), tag.quantity().difference(), "Plant - model")
                  .folder("Residual")
                  .range(-span, span)
                  .variable(signal),
              () -> plant.reading(signal) - plant.truth(signal));
        }
      }
    }
    untagged.forEach(signal -> addTransmitter(signal, signal, ""));
  }

  private void addTransmitter(String name, String signal, String description) {
    Variable variable = plant.design().variable(signal);
    Ranges.Range range = ranges.of(variable);
    String text = description.isEmpty() ? variable.description() : description;
    display.number(
        Point.number("Plant." + name, variable.quantity(), text)
            .folder("Plant")
            .range(range.low(), range.high())
            .variable(signal)
            .historized(),
        () -> plant.reading(signal));
  }

  private void addReadings(Loop loop) {
    Loop.Duty duty = loop.duty();
    // A faceplate's scale. The setpoint's range is wider, since it only says what is accepted.
    Ranges.Range range =
        plant.design().has(duty.signal())
            ? ranges.of(plant.design().variable(duty.signal()))
            : new Ranges.Range(0, duty.span());
    display.number(
        Point.number(Control.idOf(loop, "PV"), duty.quantity(), duty.description())
            .range(range.low(), range.high())
            .historized(),
        () -> plant.reading(duty.signal()));
    display.number(
        Point.number(
                Control.idOf(loop, "Position"), Quantity.FRACTION, duty.description() + " valve")
            .range(0, 1)
            .historized(),
        loop.actuator()::position);
  }

  private void addControl(Control control) {
    if (control.isSwitch()) {
      display.flag(
          Point.flag(control.id(), control.description())
              .historized()
              .writeFlag(Role.OPERATOR, (actor, on) -> operate(actor, control.id(), on ? 1 : 0)),
          () -> control.getter().getAsDouble() != 0);
    } else {
      display.number(
          Point.number(control.id(), control.quantity(), control.description())
              .range(control.least(), control.most())
              .historized()
              .writeNumber(Role.OPERATOR, (actor, value) -> operate(actor, control.id(), value)),
          control.getter());
    }
  }

  private void addTrip(Parts parts) {
    Trip trip = plant.trip();
    display.text(Point.text("Trip.Cause", "Why the trip acted"), trip::cause);
    display.number(
        Point.number("Trip.Limit", Quantity.TEMPERATURE, "The bed temperature that trips the unit")
            .range(0, 2 * trip.limit()),
        trip::limit);
    parts
        .commands()
        .add(
            Command.named("Trip.ShutDown", Role.OPERATOR, "Cuts heat and feed")
                .does(call -> operate(call.actor(), Control.TRIP, 1)));
    parts
        .commands()
        .add(
            Command.named("Trip.Reset", Role.OPERATOR, "Frees heat and feed, in manual at zero")
                .does(call -> operate(call.actor(), Control.TRIP, 0)));
  }

  private void operate(Actor actor, String id, double value) {
    try {
      session.operate(actor.name(), id, value);
    } catch (BadInputException e) {
      // The value's range was checked already, so it is the plant's state that forbids the move.
      throw Refusal.INVALID_STATE.because(String.valueOf(e.getMessage()));
    }
  }
}
