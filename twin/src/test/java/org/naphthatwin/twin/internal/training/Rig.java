package org.naphthatwin.twin.internal.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.twin.internal.Checks;
import org.naphthatwin.twin.internal.Settings;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.workbench.cases.Case;

/** A frozen twin in training mode, worked through its tables as a face would work it. */
public record Rig(Twin twin) implements AutoCloseable {
  /** One bed, so that tests are quick. */
  public static final Case PENEX = Case.load("penex");

  public static Rig start(Case source, Path state) {
    Twin twin =
        Twin.build(
            Settings.of(source, "training", state),
            building -> TrainingMode.create(building, source, Optional.empty()));
    twin.change(twin.simulator()::freeze);
    twin.start();
    return new Rig(twin);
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
    twin.close();
  }
}
