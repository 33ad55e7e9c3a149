package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.equipment.BedCells;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.Kinetics;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Bed;
import org.naphthatwin.reactor.internal.BedGeometry;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicBed;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.SteadyBed;
import org.naphthatwin.reactor.internal.Workspace;

/** A catalyst bed in a flowsheet. */
record BedUnit(Layout.Equipment equipment, Bed bed, double tolerance, DynamicSettings dynamics)
    implements UnitOperation.WithDynamics, Part.Source {

  static final UnitType TYPE =
      UnitType.of(
              "bed",
              "An adiabatic bed of catalyst.",
              Symbol.BED,
              Bed.KEYS.and(InletTemperatures.OFFSET),
              BedUnit::read)
          .withCatalyst(bed -> BedGeometry.read(bed).volume());

  private static BedUnit read(StatedUnit unit) {
    Layout.Equipment equipment = unit.equipment();
    Node node = unit.node();
    UnitContext context = unit.context();
    Kinetics kinetics = context.kinetics();
    if (kinetics == null) {
      throw node.error("a bed needs reactions; expected the section 'kinetics' in the case");
    }
    Bed bed = new Bed(equipment.name(), node, context.mixture(), kinetics, context.table());
    return new BedUnit(equipment, bed, context.tolerance(), context.dynamics());
  }

  @Override
  public Optional<Layout.Bed> catalyst() {
    return Optional.of(bed.layout());
  }

  @Override
  public Part declarePart(Site site) {
    return BedCells.declare(site, bed, dynamics);
  }

  @Override
  public String whyNoPart() {
    return dynamics.aging() ? "cannot age in a whole unit; drop dynamics.aging" : "";
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    SteadyBed steady = new SteadyBed(bed, workspace, tolerance);
    return List.of(
        new Solver() {
          @Override
          public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
            steady.solve(inlets[0], outlets[0]);
          }

          @Override
          public Optional<Details.Profile> profile(ProcessStream[] inlets) {
            return Optional.of(steady.profile(inlets[0]));
          }
        });
  }

  @Override
  public DynamicUnit newDynamicUnit(Workspace workspace, DesignPoint design) {
    return new DynamicBed(bed, workspace, dynamics, design);
  }
}
