package org.naphthatwin.twin.internal.training;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;

/** A frozen twin in training mode, worked through its tables as a face would work it. */
public record Rig(Host host, Twin twin) implements AutoCloseable {
  /** One bed, so that tests are quick. */
  public static final Case PENEX = Case.load("penex");

  public static Rig start(Case source, Path state) {
    Clock clock = Clock.systemUTC();
    Host host =
        Host.withMainPlant(
            StateFolder.open(state),
            clock,
            folder ->
                Twin.build(
                    new Settings(source, "training", folder, 1, Retention.DEFAULT, clock),
                    parts -> TrainingMode.create(parts, source, Optional.empty())));
    Twin twin = host.mainPlant().orElseThrow();
    twin.change(twin.simulator()::freeze);
    twin.start();
    return new Rig(host, twin);
  }

  public Object value(String id) {
    return twin.points().read(twin.points().get(id)).value();
  }

  public double number(String id) {
    return (Double) value(id);
  }

  public void write(Actor actor, String id, Object value) {
    twin.points().write(actor, twin.points().get(id), value);
  }

  /** Calls a method of the object Simulator as the instructor. */
  public void instruct(String method, Object... arguments) {
    twin.commands().call(Checks.INSTRUCTOR, "Simulator." + method, List.of(arguments));
  }

  @Override
  public void close() {
    host.close();
  }
}
