package org.naphthatwin.flowsheet.internal.equipment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/** The parts of a whole unit, with their variables declared. Immutable. */
public final class WholeUnit {
  /** What the form's own variables begin with, and so no unit or stream may be called. */
  public static final List<String> OWN_NAMES =
      List.of(Safeguards.DEPRESSURE, Safeguards.RELIEF, Safeguards.FLARE);

  private final List<Part> parts = new ArrayList<>();
  private final Set<Integer> followed = new HashSet<>();
  private final Safeguards safeguards;
  private final Logic logic;

  /** Takes the units in the order of flow. */
  public WholeUnit(Map<Layout.Equipment, Part.Source> units, Node root, Declarations table) {
    units.forEach(
        (unit, source) -> parts.add(source.declarePart(new Site(unit, units, table, followed))));
    Function<String, Site> sites =
        name ->
            new Site(
                new Layout.Equipment(name, name, List.of(), List.of()), units, table, followed);
    safeguards = new Safeguards(sites);
    logic = new Logic(root, sites, table, this);
  }

  public Logic logic() {
    return logic;
  }

  /** Whether a run follows a change in this variable. The others only size the equipment. */
  public boolean follows(Variable variable, Meaning meaning) {
    Owner.Type owner = meaning.owner().type();
    return owner == Owner.Type.UNIT
        ? followed.contains(variable.index())
        : owner != Owner.Type.FLUID && meaning.kind() != Kind.POISON;
  }

  /** The equipment at rest. It reads the workspace's values and the feeds as they change. */
  public Assembly assemble(
      Mixture mixture,
      Workspace workspace,
      Assembly.Design design,
      Function<String, ProcessStream> feeds,
      List<String> leaving) {
    Assembly assembly = new Assembly(mixture, workspace, design, feeds);
    parts.forEach(part -> part.build(assembly));
    assembly.finish(leaving, safeguards);
    return assembly;
  }
}
