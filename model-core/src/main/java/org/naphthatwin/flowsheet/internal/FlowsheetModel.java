package org.naphthatwin.flowsheet.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.saved.SavedState;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.input.internal.NodeCodec;
import org.naphthatwin.model.ContinuousState;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variables;
import org.naphthatwin.thermo.Species;

/** A flowsheet in its steady or its dynamic form. */
final class FlowsheetModel implements Model {
  private static final String FORM = "form";

  final Flowsheet flowsheet;
  private final boolean dynamic;
  private final List<ContinuousState> states;
  // Made when first needed. It is immutable, so threads that race to make it do no harm.
  private @Nullable SavedState savedState;
  private final Variables variables;

  FlowsheetModel(Flowsheet flowsheet, boolean dynamic) {
    this.flowsheet = flowsheet;
    this.dynamic = dynamic;
    Map<ContinuousState, Meaning> meanings =
        dynamic && flowsheet.wholeUnit == null
            ? new DynamicTrain(flowsheet, flowsheet.newWorkspace()).continuousStates()
            : Map.of();
    states = List.copyOf(meanings.keySet());
    variables = dynamic ? flowsheet.dynamicVariables.withStates(meanings) : flowsheet.variables;
  }

  static Model decode(byte[] bytes) {
    Node root = NodeCodec.decode(bytes);
    FlowsheetModel steady = new FlowsheetModel(new Flowsheet(root), false);
    return root.get(FORM).choice("steady", "dynamic") == 0 ? steady : steady.inTime();
  }

  SavedState savedState() {
    SavedState made = savedState;
    if (made == null) {
      made = new SavedState(this, flowsheet.identity(dynamic));
      savedState = made;
    }
    return made;
  }

  @Override
  public byte[] encode() {
    Node form = Node.scalar(new Location(name(), 0, FORM), dynamic ? "dynamic" : "steady");
    return NodeCodec.encode(flowsheet.source.with(FORM, form));
  }

  @Override
  public String name() {
    return flowsheet.name;
  }

  @Override
  public String description() {
    return flowsheet.description;
  }

  @Override
  public List<Species> species() {
    return flowsheet.mixture.species().all();
  }

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public Layout layout() {
    return flowsheet.layout;
  }

  @Override
  public Simulation newSimulation() {
    if (dynamic && flowsheet.wholeUnit != null) {
      return new UnitSimulation(this, flowsheet.wholeUnit);
    }
    return dynamic ? new DynamicSimulation(this) : new SteadySimulation(this);
  }

  @Override
  public boolean isDynamic() {
    return dynamic;
  }

  @Override
  public boolean hasDynamicForm() {
    return !flowsheet.dynamicUnits.isEmpty() && flowsheet.targets.isEmpty();
  }

  @Override
  public Model dynamic() {
    if (!flowsheet.targets.isEmpty()) {
      throw new BadInputException(
          "the case "
              + name()
              + " has targets, which hold only at a steady state; drop them for a dynamic form");
    }
    if (!hasDynamicForm() && !dynamic) {
      throw new BadInputException(
          "the case "
              + name()
              + (flowsheet.wholeUnit == null
                  ? " has no dynamic form, since " + flowsheet.whyNoWholeUnit
                  : " has no dynamic form for this use, which needs a once-through series of beds, heaters and coolers; a whole unit runs in time only with 'run --dynamic' and 'fmu --dynamic'"));
    }
    return dynamic ? this : new FlowsheetModel(flowsheet, true);
  }

  /** As {@link #dynamic}, but for a whole unit too. */
  Model inTime() {
    return flowsheet.wholeUnit != null && flowsheet.targets.isEmpty()
        ? new FlowsheetModel(flowsheet, true)
        : dynamic();
  }

  @Override
  public Model steady() {
    return dynamic ? new FlowsheetModel(flowsheet, false) : this;
  }

  @Override
  public List<ContinuousState> continuousStates() {
    return states;
  }
}
