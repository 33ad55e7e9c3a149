package org.naphthatwin.workbench.cases;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.cases.internal.Edit;
import org.naphthatwin.workbench.internal.Source;

/**
 * A loaded case: a model with its plant tags. It is immutable.
 *
 * <pre>{@code
 * Simulation reactor = Case.load("penex").model().newSimulation();
 * reactor.set("feed.T", 433.15);
 * double octane = reactor.get("product.RON");
 * }</pre>
 */
public final class Case {

  private final CaseTree tree;
  private final Model model;
  private final Inputs inputs;
  private final Tags tags;
  private final List<String> ofValues;

  private Case(CaseTree tree) {
    this(tree, List.of());
  }

  private Case(Case steady, Model dynamic) {
    tree = steady.tree;
    ofValues = steady.ofValues;
    model = dynamic;
    inputs = new Inputs(model);
    tags = Tags.read(tree.section("tags"), inputs);
  }

  private Case(CaseTree tree, List<String> ofValues) {
    this.ofValues = ofValues;
    CaseKeys.top().check(tree.root());
    this.tree = tree;
    model = tree.model();
    inputs = new Inputs(model);
    tags = Tags.read(tree.section("tags"), inputs);
  }

  /** Loads a bundled case by its name, or a case file. */
  public static Case load(String nameOrFile) {
    return CaseTree.load(CaseTree.find(nameOrFile, Source.of(nameOrFile)), Case::new);
  }

  public static Case load(Path file) {
    return CaseTree.load(Source.of(file), Case::new);
  }

  /**
   * Loads a case on this release's bundled cases, even if it was fitted on those of an earlier one.
   * Its fitted values do not hold there: this is for calibrating it again.
   */
  public static Case loadOnLatestBase(String nameOrFile) {
    return new Case(CaseTree.readOnLatestBase(nameOrFile));
  }

  /** The steady model, unless this case came from {@link #inTime}. */
  public Model model() {
    return model;
  }

  /**
   * This case with its dynamic form as its model, be it once-through or a whole unit, so that plant
   * files may name its setpoints and valves. A case that is derived from it is steady again.
   *
   * @throws org.naphthatwin.input.BadInputException if there is no such form
   */
  public Case inTime() {
    return new Case(this, Flowsheets.inTime(model));
  }

  /** What can be set, the feed's rate and analysis included. */
  public Inputs inputs() {
    return inputs;
  }

  public Tags tags() {
    return tags;
  }

  /**
   * This case with settings such as {@code feed.T=160degC}, {@code feed.LHSV=1.5 1/h} or {@code
   * thermo.eos=PR}: each names a variable or a key of the case. A variable's bare number is SI.
   */
  public Case withSettings(List<String> settings) {
    return settings.isEmpty() ? this : Settings.apply(this, settings);
  }

  /**
   * This case with outputs held at targets, such as {@code product.RON=98}, each by the input in
   * the same place of the second list, such as {@code WAIT} or {@code WAIT=480:530degC}. With that
   * list empty, the targets are the case's own and take new values.
   */
  public Case withTargets(List<String> targets, List<String> adjusted) {
    return TargetSettings.apply(this, targets, adjusted);
  }

  /** This case with other start values, in SI, for anything that {@link #inputs} accepts. */
  public Case withValues(Map<String, Double> values) {
    if (values.isEmpty()) {
      return this;
    }
    Map<String, String> notes = new LinkedHashMap<>();
    CaseTree changed = tree.withValues(inputs.resolve(values, Variable::start, notes::put));
    return new Case(changed, notes.isEmpty() ? ofValues : List.copyOf(notes.values()));
  }

  /** What was assumed to build the feed from a laboratory's assay; empty if it has none. */
  public List<String> assumptions() {
    return ofValues.isEmpty() ? tree.assumptions() : ofValues;
  }

  /**
   * Writes, whole or not at all, a case file that extends this one's file, with other start values
   * in SI. It repeats the settings made since loading.
   */
  public void writeDerived(Path file, Map<String, Double> values) {
    tree.writeDerived(file, inputs.resolve(values), Map.of(), List.of());
  }

  /**
   * How the project's own modules reach the inside of a case, whose type may change in any release.
   *
   * @throws ClassCastException for any other type
   */
  public <T> T unwrap(Class<T> type) {
    return type.cast(tree);
  }

  Case edited(List<Edit> edits) {
    return edits.isEmpty() ? this : new Case(tree.with(edits), ofValues);
  }
}
