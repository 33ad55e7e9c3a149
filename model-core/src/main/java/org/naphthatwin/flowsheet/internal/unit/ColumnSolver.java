package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.PhaseState;

/**
 * A column by Fenske, Underwood and Gilliland. With a side draw it is two cuts, the second fed by
 * what falls from the first. They share one flow of vapor, which the harder of them sets. The
 * reflux gives the condenser's duty, and the enthalpy balance the reboiler's.
 */
final class ColumnSolver implements UnitOperation.Solver {
  /** An easy split needs no reflux by Underwood, but a column cannot run dry. */
  private static final double LEAST_REFLUX = 0.05;

  private final Column column;
  private final Workspace workspace;
  private final double[] values;
  private final List<ColumnSection> sections;
  private final ProcessStream feed;
  private final PhaseState state;
  private final double[] amounts;
  private final double[] minimumRefluxes;

  ColumnSolver(Column column, Workspace workspace) {
    this.column = column;
    this.workspace = workspace;
    values = workspace.values;
    Mixture mixture = column.mixture;
    sections =
        column.cuts.stream()
            .map(cut -> new ColumnSection(column.equipment().name(), cut, mixture, workspace))
            .toList();
    feed = new ProcessStream(mixture.size());
    state = new PhaseState(mixture.size());
    amounts = new double[mixture.size()];
    minimumRefluxes = new double[sections.size()];
  }

  @Override
  public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
    double pressure = values[column.pressure];
    Streams.addHeat(workspace, inlets[0], 0, pressure, feed);
    // So small a flow that a product's share of it could underflow counts as none.
    if (feed.molarFlow() < 1e-25) {
      standIdle(outlets);
      return;
    }
    double vapor = separate(outlets, pressure);
    double heat = -feed.enthalpyFlow();
    for (ProcessStream outlet : outlets) {
      heat += outlet.enthalpyFlow();
    }
    double distillate = outlets[0].molarFlow();
    double removed = condenserLoad(outlets[0], vapor - distillate);
    if (removed < -heat) {
      // The feed brings more heat than the split needs, and the surplus returns as reflux.
      vapor =
          column.gasAtTop
              ? distillate + (vapor - distillate) * -heat / removed
              : vapor * -heat / removed;
      removed = -heat;
    }
    reportStages(vapor);
    values[column.refluxRatio] = Math.min(Column.MOST_REFLUX, vapor / distillate - 1);
    values[column.minimumReflux] = Math.min(Column.MOST_REFLUX, minimumRefluxes[0]);
    values[column.condenserDuty] = -removed;
    values[column.reboilerDuty] = heat + removed;
    reportTemperatures(outlets);
    energy.addHeat(heat, removed);
  }

  /** Fills in the products, and returns the flow of vapor to the condenser. */
  private double separate(ProcessStream[] outlets, double pressure) {
    ProcessStream rest = feed;
    double vapor = 0;
    for (int k = 0; k < sections.size(); k++) {
      ColumnSection section = sections.get(k);
      section.solve(rest, pressure);
      double risen = section.up.molarFlow();
      minimumRefluxes[k] = Math.max(LEAST_REFLUX, section.minimumVapor(rest) / risen - 1);
      double needed = risen * (1 + values[column.refluxFactor] * minimumRefluxes[k]);
      vapor = Math.max(vapor, needed + feedVaporAbove(k));
      outlets[k].copyFrom(section.up);
      if (k > 0 || !column.gasAtTop) {
        condense(outlets[k]);
      }
      rest = section.down;
    }
    outlets[sections.size()].copyFrom(rest);
    return vapor;
  }

  /** The vapor in the feed does not pass the sections below it. */
  private double feedVaporAbove(int section) {
    return section == 0 ? 0 : feed.vaporFraction() * feed.molarFlow();
  }

  private void condense(ProcessStream product) {
    try {
      workspace.flash().atBubblePoint(product.flows, product.pressure(), state);
    } catch (SolverException e) {
      throw new SolverException(
          new Problem(
              Problem.Kind.IMPOSSIBLE_SPLIT,
              "impossible split: the top holds gas that cannot condense at "
                  + Quantity.PRESSURE.show(product.pressure())
                  + "; expected a stabilizer before this column, or 'condenser: partial'"),
          e);
    }
    product.takeState(state);
  }

  /** The heat that turns the top stage's vapor into the top product and the reflux. */
  private double condenserLoad(ProcessStream product, double reflux) {
    PhaseState dew = sections.get(0).top;
    double vapor = product.molarFlow() + reflux;
    if (!column.gasAtTop) {
      return vapor * (dew.enthalpy() - product.phases.enthalpy());
    }
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = product.flows[i] + reflux * dew.liquidMoleFraction(i);
    }
    workspace.flash().atDewPoint(amounts, dew.pressure(), state);
    double entering = vapor * state.enthalpy();
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = dew.liquidMoleFraction(i);
    }
    workspace.flash().asOnePhase(amounts, dew.temperature(), dew.pressure(), false, state);
    return entering - product.enthalpyFlow() - reflux * state.enthalpy();
  }

  private void reportStages(double vapor) {
    double stages = 0;
    double least = 0;
    for (int k = 0; k < sections.size(); k++) {
      ColumnSection section = sections.get(k);
      double reflux = (vapor - feedVaporAbove(k)) / section.up.molarFlow() - 1;
      stages += section.stages(reflux, minimumRefluxes[k]);
      least += section.minimumStages;
      if (k == 0) {
        values[column.feedStage] = stages * section.shareAboveFeed(feed);
      }
    }
    if (!(stages <= Column.MOST_STAGES)) {
      throw new SolverException(
          Problem.Kind.IMPOSSIBLE_SPLIT,
          "impossible split: it needs more than "
              + Measure.show(Column.MOST_STAGES)
              + " stages; lower the recoveries or raise refluxFactor");
    }
    values[column.stages] = stages;
    values[column.minimumStages] = least;
  }

  private void standIdle(ProcessStream[] outlets) {
    for (int k = 0; k < outlets.length; k++) {
      outlets[k].copyFrom(feed);
      if (k < sections.size()) {
        Streams.empty(workspace, outlets[k], feed.temperature(), feed.pressure());
      }
    }
    for (int output :
        new int[] {
          column.stages,
          column.minimumStages,
          column.feedStage,
          column.refluxRatio,
          column.minimumReflux,
          column.reboilerDuty,
          column.condenserDuty
        }) {
      values[output] = 0;
    }
    reportTemperatures(outlets);
  }

  private void reportTemperatures(ProcessStream[] outlets) {
    values[column.topTemperature] = outlets[0].temperature();
    values[column.bottomTemperature] = outlets[outlets.length - 1].temperature();
  }
}
