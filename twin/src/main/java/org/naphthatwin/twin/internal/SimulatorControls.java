package org.naphthatwin.twin.internal;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.state.Snapshots;
import org.naphthatwin.twin.internal.thread.ModelThread;

/**
 * The object {@code Simulator}. Each method that takes an argument has a variable beside it, for
 * clients that cannot call methods: writing the argument there is the call.
 */
final class SimulatorControls {
  private static final Role ROLE = Role.INSTRUCTOR;

  private final Points points;
  private final Commands commands;
  private final ModelThread thread;
  private final Mode mode;
  private final Simulator simulator;
  private final Point time;
  private final Point running;
  private final Point speed;

  /** A twin that follows a live plant shows its clock, but cannot have it changed. */
  SimulatorControls(
      Tables tables, Simulator simulator, ModelThread thread, Mode mode, Snapshots snapshots) {
    points = tables.points();
    commands = tables.commands();
    this.simulator = simulator;
    this.thread = thread;
    this.mode = mode;
    boolean controllable = mode.plantFeed().isEmpty();
    Point.Builder runningRow = Point.flag("Simulator.Running", "Whether the clock runs");
    Point.Builder speedRow =
        Point.number("Simulator.Speed", Quantity.DIMENSIONLESS, "Simulated seconds per second")
            .range(Simulator.LEAST_SPEED, mode.mostSpeed());
    if (controllable) {
      runningRow.writeFlag(ROLE, (actor, run) -> setRunning(run));
      speedRow.writeNumber(ROLE, (actor, value) -> simulator.setSpeed(value));
    }
    time =
        points.add(
            Point.number("Simulator.Time", Quantity.TIME, "Simulated time since the start")
                .range(0, 1e9)
                .historized());
    running = points.add(runningRow.historized());
    speed = points.add(speedRow.historized());
    if (controllable) {
      addClockCommands();
      addSnapshotCommands(snapshots);
    }
  }

  void publish() {
    Instant now = points.now();
    points.publishChanged(
        List.of(
            time.sample(mode.time(), Quality.GOOD, now),
            running.sample(simulator.isRunning(), now),
            speed.sample(simulator.speed(), Quality.GOOD, now)));
  }

  private void setRunning(boolean run) {
    if (run) {
      simulator.run();
    } else {
      simulator.freeze();
    }
  }

  private void addClockCommands() {
    add(command("Run", "Lets the clock run").does(call -> simulator.run()));
    add(command("Freeze", "Stops the clock").does(call -> simulator.freeze()));
    add(
        command("SetSpeed", "Sets the simulated seconds per second")
            .takes("speed", Type.NUMBER, "Within the range of Simulator.Speed")
            .does(call -> simulator.setSpeed(call.number(0))));
    add(
        command("Step", "Freezes, advances the simulation, and returns when that is done")
            .takes("seconds", Type.NUMBER, "Simulated seconds, up to 31 days")
            .answersSlowly(
                call -> {
                  simulator.step(call.number(0));
                  return List.of();
                }));
    Point stepBy =
        points.add(
            Point.number("Simulator.StepBy", Quantity.TIME, "Write seconds here to call Step")
                .range(0, Simulator.LONGEST_STEP)
                .visibleTo(ROLE)
                .writeNumber(ROLE, (actor, seconds) -> simulator.step(seconds))
                .writtenSlowly());
    points.publish(List.of(stepBy.sample(0, Quality.GOOD, points.now())));
  }

  private void addSnapshotCommands(Snapshots snapshots) {
    Point list =
        points.add(
            Point.text("Simulator.Snapshots", "The saved names, one a line").visibleTo(ROLE));
    Runnable showList =
        () ->
            points.publish(
                List.of(list.sample(String.join("\n", snapshots.names()), points.now())));
    showList.run();
    addNamed(
        "SaveSnapshot",
        "SaveAs",
        "Saves the present state under a name",
        name -> {
          snapshots.save(name, thread.call(simulator::save));
          showList.run();
        });
    addNamed(
        "RestoreSnapshot",
        "RestoreFrom",
        "Returns to a saved state, frozen",
        name -> {
          byte[] state = snapshots.load(name);
          simulator.change(() -> simulator.restore(state));
        });
    addNamed(
        "DeleteSnapshot",
        "Delete",
        "Deletes a saved state",
        name -> {
          snapshots.delete(name);
          showList.run();
        });
  }

  /** These touch the disk, so they run on the caller's thread. */
  private void addNamed(String method, String variable, String description, Consumer<String> body) {
    add(
        command(method, description)
            .takes("name", Type.TEXT, "The snapshot's name")
            .answersSlowly(
                call -> {
                  body.accept(call.text(0));
                  return List.of();
                }));
    Point point =
        points.add(
            Point.text("Simulator." + variable, "Write a name here to call " + method)
                .visibleTo(ROLE)
                .writeText(ROLE, (actor, name) -> body.accept(name))
                .writtenSlowly());
    points.publish(List.of(point.sample("", points.now())));
  }

  private static Command.Builder command(String name, String description) {
    return Command.named("Simulator." + name, ROLE, description);
  }

  private void add(Command.Bound command) {
    commands.add(command);
  }
}
