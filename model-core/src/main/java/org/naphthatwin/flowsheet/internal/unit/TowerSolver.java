package org.naphthatwin.flowsheet.internal.unit;

import static org.naphthatwin.flowsheet.internal.unit.StatedUnit.ABSENT;
import static org.naphthatwin.flowsheet.internal.unit.StatedUnit.valueOr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.tower.Distillation;
import org.naphthatwin.flowsheet.internal.tower.Flow;
import org.naphthatwin.flowsheet.internal.tower.Gauge;
import org.naphthatwin.flowsheet.internal.tower.Shape;
import org.naphthatwin.flowsheet.internal.tower.Task;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * A tower in a flowsheet. While a recycle fills, the tower may get less than is drawn from it, or a
 * feed with which it cannot meet its specifications. It then gives the nearest answer, or passes
 * its feed to the bottoms, and refuses to let that stand as the last.
 */
final class TowerSolver implements UnitOperation.Solver {
  /** With less, a loop can settle with its draws short for good. */
  private static final double MOST_DRAWN = 0.999;

  /** The passes in which the specifications may be missed. Each takes a long search. */
  private static final int MOST_MISSES = 5;

  private final Tower tower;
  private final String name;
  private final Workspace workspace;
  private final double[] values;
  private final Distillation distillation;
  private final ProcessStream feed;
  private @Nullable Problem shortfall;
  private int misses;
  private boolean idle;

  TowerSolver(Tower tower, Workspace workspace) {
    this.tower = tower;
    this.workspace = workspace;
    name = tower.equipment().name();
    values = workspace.values;
    distillation = new Distillation(name);
    feed = new ProcessStream(tower.mixture.size());
  }

  @Override
  public void forget() {
    distillation.forget();
    shortfall = null;
    misses = 0;
  }

  @Override
  public Optional<Problem> shortfall() {
    return Optional.ofNullable(shortfall);
  }

  @Override
  public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
    Shape shape = tower.shape;
    shortfall = null;
    if (pressure(shape.reboiler()) < pressure(0)) {
      throw new SolverException(
          problem(
              Problem.Kind.BAD_VALUE,
              "bottomP",
              "expected bottomP to be no less than P, since the vapor must rise"));
    }
    Streams.addHeat(workspace, inlets[0], 0, pressure(shape.feedStage()), feed);
    double mass = tower.mixture.mass(feed.flows);
    double side = valueOr(values, tower.sideFlow, mass * valueOr(values, tower.sideShare, 0));
    double draw = tower.specifications.draw(values, mass);
    if (side + draw > MOST_DRAWN * mass) {
      shortfall = overdrawn(draw, side, mass);
    }
    idle = feed.molarFlow() < 1e-25;
    if (!idle) {
      // Where only the side draw is stated, the top and the bottoms must both get something.
      double most = shortfall != null && draw == 0 ? 0.9 : MOST_DRAWN;
      double scale = 1 / Math.max(mass, (side + draw) / most);
      separate(draw * scale, side * scale);
    }
    if (idle) {
      standIdle(outlets);
    } else {
      deliver(outlets);
    }
    report(outlets, energy);
  }

  private void separate(double drawShare, double sideShare) {
    Shape built = tower.shape;
    Shape shape =
        sideShare > 0
            ? built
            : new Shape(built.stages(), built.feedStage(), Shape.NO_SIDE, built.partialCondenser());
    Task task =
        new Task(
            shape,
            workspace.flash().fluid(),
            feed,
            pressure(0),
            pressure(shape.reboiler()),
            sideShare);
    Optional<Problem> missed;
    try {
      missed =
          distillation.solve(
              task,
              tower.specifications.get(0, values, feed.flows, drawShare, sideShare),
              tower.specifications.get(1, values, feed.flows, drawShare, sideShare));
    } catch (SolverException e) {
      missed = Optional.of(e.problem().inUnit(name));
      idle = true;
    }
    if (missed.isPresent()) {
      shortfall = shortfall == null ? missed.get() : shortfall;
      if (++misses > MOST_MISSES) {
        throw new SolverException(shortfall);
      }
    }
  }

  private void deliver(ProcessStream[] outlets) {
    Shape shape = tower.shape;
    deliver(outlets[0], Flow.Place.VAPOR, 0);
    if (shape.hasSide()) {
      deliver(outlets[1], Flow.Place.SIDE, shape.sideStage());
    }
    deliver(outlets[outlets.length - 1], Flow.Place.LIQUID, shape.reboiler());
  }

  /** The stage gives the temperature: a liquid with hydrogen can have a second bubble point. */
  private void deliver(ProcessStream outlet, Flow.Place place, int stage) {
    distillation.flows(place, stage, feed.molarFlow(), outlet.flows);
    outlet.poisonFlow =
        feed.poisonFlow * tower.mixture.mass(outlet.flows) / tower.mixture.mass(feed.flows);
    outlet.takeOnePhase(
        workspace.flash(),
        distillation.temperature(stage),
        pressure(stage),
        stage == 0 && tower.shape.partialCondenser());
  }

  private void standIdle(ProcessStream[] outlets) {
    distillation.forget();
    for (int k = 0; k < outlets.length - 1; k++) {
      int stage = k == 0 ? 0 : tower.shape.sideStage();
      Streams.empty(workspace, outlets[k], feed.temperature(), pressure(stage));
    }
    Streams.addHeat(
        workspace, feed, 0, pressure(tower.shape.reboiler()), outlets[outlets.length - 1]);
  }

  private void report(ProcessStream[] outlets, Energy energy) {
    ProcessStream bottoms = outlets[outlets.length - 1];
    double condenser = idle ? 0 : feed.molarFlow() * distillation.duty(0);
    double reboiler = idle ? 0 : feed.molarFlow() * distillation.duty(tower.shape.reboiler());
    double reflux = idle ? 0 : distillation.read(Gauge.shareOfFeed(Flow.liquid(0, Flow.MASS)));
    write(tower.refluxRatio, idle ? 0 : distillation.read(Gauge.refluxRatio()));
    write(tower.reflux, reflux * tower.mixture.mass(feed.flows));
    write(tower.distillate, tower.mixture.mass(outlets[0].flows));
    write(tower.sideDrawn, tower.mixture.mass(outlets[1].flows));
    write(tower.bottoms, tower.mixture.mass(bottoms.flows));
    write(tower.condenserDuty, condenser);
    write(tower.reboilerDuty, reboiler);
    write(tower.topTemperature, outlets[0].temperature());
    write(tower.bottomTemperature, bottoms.temperature());
    energy.addHeat(condenser);
    energy.addHeat(reboiler);
  }

  @Override
  public Optional<TowerProfile> stages() {
    return Optional.of(
        new TowerProfile(
            name,
            tower.shape.feedStage() + 1,
            tower.shape.sideStage() + 1,
            idle ? List.of() : distillation.profile(feed.molarFlow())));
  }

  private void write(int output, double value) {
    if (output != ABSENT) {
      values[output] = value;
    }
  }

  private double pressure(int stage) {
    double top = values[tower.pressure];
    double bottom =
        valueOr(values, tower.bottomPressure, top + valueOr(values, tower.pressureDrop, 0));
    return Task.pressure(tower.shape, top, bottom, stage);
  }

  private Problem overdrawn(double draw, double side, double mass) {
    String sideKey = tower.sideFlow == ABSENT ? "sideShare" : "sideFlow";
    String drawKey = tower.specifications.drawKey();
    return problem(
        Problem.Kind.IMPOSSIBLE_SPLIT,
        draw > 0 ? drawKey : sideKey,
        "impossible split: the draws ask for "
            + Quantity.MASS_FLOW.show(draw + side)
            + " of a feed of "
            + Quantity.MASS_FLOW.show(mass)
            + ", and must leave at least 0.1 % of it; lower "
            + (draw > 0 && side > 0 ? drawKey + " or " + sideKey : draw > 0 ? drawKey : sideKey));
  }

  private Problem problem(Problem.Kind kind, String key, String text) {
    return new Problem(kind, name, name + "." + key, name + ": " + text);
  }
}
