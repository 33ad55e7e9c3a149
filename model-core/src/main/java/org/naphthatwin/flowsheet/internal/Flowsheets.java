package org.naphthatwin.flowsheet.internal;

import java.util.List;
import org.naphthatwin.flowsheet.internal.boundary.Boundary;
import org.naphthatwin.flowsheet.internal.boundary.Charge;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasures;
import org.naphthatwin.flowsheet.internal.boundary.Feeds;
import org.naphthatwin.flowsheet.internal.boundary.StreamReports;
import org.naphthatwin.flowsheet.internal.equipment.Logic;
import org.naphthatwin.flowsheet.internal.network.Units;
import org.naphthatwin.flowsheet.internal.saved.StateLayout;
import org.naphthatwin.flowsheet.internal.targets.Targets;
import org.naphthatwin.flowsheet.internal.unit.InletTemperatures;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.kinetics.internal.KineticsKeys;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.reactor.internal.DynamicSettings;
import org.naphthatwin.thermo.internal.FluidReader;

/** Makes models from cases. */
public final class Flowsheets {
  static final Key NAME =
      Key.text("name", "What the FMU, the reports and the server call the model.");
  static final Key DESCRIPTION = Key.text("description", "What the model is.").or("");
  static final Key SPECIES =
      Key.of(
          "species",
          FluidReader.SPECIES,
          "A list of the library's species, or of maps that define others.");
  static final Key THERMO =
      Key.of("thermo", FluidReader.THERMO, "The equation of state and its interactions.");
  static final Key KINETICS =
      Key.of("kinetics", KineticsKeys.SECTION, "The reactions, and how the catalyst ages.");
  static final Key LEAVING =
      Key.of(
          "leaving", new Form.ListOf(Form.Plain.TEXT), "The streams that leave besides product.");
  static final Key QUALITY =
      Key.of("quality", Boundary.QUALITY, "How the product's quality is worked out.");
  static final Key TOLERANCE =
      Key.number(
              "tolerance",
              1e-10,
              1e-2,
              "That of the steady beds. Lower it to take small differences.")
          .or(1e-6);
  static final Key SOLVER = Key.of("solver", Keys.of(TOLERANCE), "Settings of the steady solver.");
  static final Key DYNAMICS =
      Key.of("dynamics", DynamicSettings.KEYS, "Settings of the dynamic form.");
  static final Key RANGES =
      Key.of("ranges", Ranges.KEYS, "Ranges outside which a result carries a warning.");
  static final Key VALUES =
      Key.of(
          "values",
          new Form.MapOf(Form.Plain.MEASURE),
          "The start value of any input or parameter, by its name.");

  /** The names of {@link #keys}. */
  public static final List<String> KEYS = keys().names();

  private Flowsheets() {}

  /** The top-level keys of a case that describe the model. Others are for other modules. */
  public static Keys keys() {
    return Keys.of(
        NAME,
        DESCRIPTION,
        SPECIES,
        THERMO,
        KINETICS,
        Feeds.FEED,
        Feeds.FURTHER,
        InletTemperatures.WAIT,
        Units.key(),
        LEAVING,
        StreamReports.KEY,
        Targets.KEY,
        QUALITY,
        SOLVER,
        DYNAMICS,
        Logic.CONTROLLERS,
        Logic.INTERLOCKS,
        RANGES,
        VALUES);
  }

  /** The steady model of a case, whose other top-level keys are passed over. */
  public static Model read(Node root) {
    return new FlowsheetModel(new Flowsheet(root), false);
  }

  /** The model, steady or dynamic, that gave these bytes from {@link Model#encode}. */
  public static Model decode(byte[] bytes) {
    return FlowsheetModel.decode(bytes);
  }

  /**
   * The dynamic form of a once-through case or of a whole unit. The latter takes steps of its own
   * and has no continuous states, so {@link Model#dynamic} does not offer it.
   */
  public static Model inTime(Model model) {
    return model instanceof FlowsheetModel own ? own.inTime() : model.dynamic();
  }

  /** Whether the case is a whole unit, for which {@link #inTime} can answer but for its targets. */
  public static boolean isWholeUnit(Model model) {
    return model instanceof FlowsheetModel own && own.flowsheet.wholeUnit != null;
  }

  /** What the rates and hydrogen ratios of a model's feeds mean. */
  public static FeedMeasures feedMeasures(Model model) {
    List<Owner> liquids =
        model instanceof FlowsheetModel own ? own.flowsheet.feeds.liquids() : List.of(Owner.FEED);
    return new FeedMeasures(model.variables(), liquids, Charge.of(model));
  }

  /** Whether an output would be an input but for WAIT or a target. */
  public static boolean isDriven(Model model, String variable) {
    return model instanceof FlowsheetModel own && own.flowsheet.driven.contains(variable);
  }

  /** What a model's targets adjust, and then the outputs that they hold. */
  public static List<Variable> targeted(Model model) {
    return model instanceof FlowsheetModel own ? own.flowsheet.targets.variables() : List.of();
  }

  /** The names under which a state of this model, or of an earlier form of it, was saved. */
  public static StateLayout savedLayout(Model model, byte[] state) {
    return ((FlowsheetModel) model).savedState().layoutOf(state);
  }
}
