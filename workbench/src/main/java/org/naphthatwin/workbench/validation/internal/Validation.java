package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.calibration.Calibration;
import org.naphthatwin.workbench.calibration.Prediction;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.validation.internal.Contender.Kind;
import org.naphthatwin.workbench.validation.internal.Contender.Role;

/** Recomputes the comparisons of a case's {@code validation} section. */
public final class Validation {
  private static final String SECTION = "validation";
  private static final int MOST_COMPARISONS = 100;

  private static final Key ABOUT = Key.text("about", "What is compared with what.");
  private static final Key NOTE = Key.text("note", "What a reader must know of the result.").or("");
  private static final Key DATA = Key.text("data", "A plant file. By default, the calibration's.");
  private static final Key REFERENCE =
      Key.text("reference", "A file of results to compare with, in place of the data's own.");
  private static final Key FIGURES =
      Key.of("figures", new Form.MapOf(Figures.KEYS), "Single values by label, in place of files.");
  private static final Key OURS =
      Key.choice("ours", Kind.values(), "What the model's result counts as.");
  private static final Key PAPER_DATA = Key.text("data", "The file of the paper's results.");
  private static final Key PAPER_KIND =
      Key.choice("kind", Kind.values(), "What the paper's result counts as.");
  private static final Key PAPER =
      Key.of("paper", Keys.of(PAPER_DATA, PAPER_KIND), "A paper's own results for the same rows.");
  private static final Key AS_PRINTED =
      Key.choice(
          "asPrinted",
          Kind.values(),
          "Adds the kinetics as printed, and says what their result counts as.");
  private static final Key TARGETS =
      Key.of("targets", new Form.MapOf(Target.KEYS), "Bounds on the errors, by measurement.");
  private static final Key NAIVE =
      Key.of(
          "naive",
          new Form.ListOf(Form.Plain.TEXT),
          "Settings that make a simpler model, which is then the baseline.");
  private static final Keys COMPARISON =
      Keys.of(
          ABOUT,
          NOTE,
          DATA,
          REFERENCE,
          FIGURES,
          OperatingPoint.SET,
          OperatingPoint.ADJUST,
          NAIVE,
          OURS,
          PAPER,
          AS_PRINTED,
          TARGETS);

  public static final Form FORM = new Form.MapOf(COMPARISON);

  private final Case plant;
  private final CaseTree tree;

  public Validation(Case plant) {
    this.plant = plant;
    tree = plant.unwrap(CaseTree.class);
  }

  /** The names of the comparisons, which may be none. */
  public List<String> names() {
    Node section = tree.section(SECTION);
    if (section.entries().size() > MOST_COMPARISONS) {
      throw section.error("expected at most " + MOST_COMPARISONS + " comparisons");
    }
    return List.copyOf(section.entries().keySet());
  }

  public List<Comparison> run() {
    if (names().isEmpty()) {
      throw new BadInputException(
          tree.source() + ": expected a 'validation' section with at least one comparison");
    }
    return names().stream().map(this::run).toList();
  }

  public Comparison run(String name) {
    Node spec = tree.section(SECTION).get(name);
    COMPARISON.check(spec);
    String about = ABOUT.node(spec).text();
    Case changed = OperatingPoint.withSettings(plant, spec);
    Evidence evidence = evidence(changed, spec);
    List<Datum> data = evidence.data();
    List<Target> targets = new ArrayList<>(Target.read(TARGETS.section(spec), data));
    if (evidence instanceof Figures figures) {
      targets.addAll(figures.ranges());
    }
    boolean isCalibrationData = !DATA.isIn(spec) && !FIGURES.isIn(spec) && !REFERENCE.isIn(spec);

    List<Contender> contenders = new ArrayList<>();
    if (PAPER.isIn(spec)) {
      contenders.add(paper(PAPER.node(spec), evidence));
    }
    AS_PRINTED.find(spec).ifPresent(kind -> contenders.add(asPrinted(kind, evidence)));
    Kind ours = isCalibrationData ? fitted(spec) : OURS.node(spec).choice(Kind.values());
    contenders.add(new Contender(Role.OURS, ours, evidence.compute(UnaryOperator.identity())));
    boolean hasManyRows = data.stream().map(Datum::row).distinct().count() > 1;
    List<Contender> heldOut = isCalibrationData && hasManyRows ? heldOut(changed) : List.of();
    contenders.addAll(heldOut);
    if (NAIVE.isIn(spec)) {
      contenders.add(
          new Contender(
              Role.SIMPLER,
              Kind.PREDICTION,
              evidence.compute(each -> OperatingPoint.withList(each, NAIVE.node(spec)))));
    } else if (heldOut.isEmpty()) {
      contenders.add(Baselines.of(evidence, data));
    }
    List<String> mended = evidence instanceof Rows rows ? rows.mended() : List.of();
    String note = (NOTE.text(spec) + " " + String.join(" ", mended)).strip();
    return new Comparison(plant.model().name(), name, about, note, data, contenders, targets);
  }

  private static Kind fitted(Node spec) {
    if (OURS.isIn(spec)) {
      throw OURS.node(spec).error("the calibration's own data always give a fit; leave this out");
    }
    return Kind.FIT;
  }

  private static Evidence evidence(Case plant, Node spec) {
    if (FIGURES.isIn(spec)) {
      if (DATA.isIn(spec) || REFERENCE.isIn(spec)) {
        throw spec.error("expected figures or files, not both");
      }
      return new Figures(plant, FIGURES.node(spec), spec);
    }
    CaseTree tree = plant.unwrap(CaseTree.class);
    Source inputs =
        DATA.find(spec)
            .map(tree::file)
            .or(tree::calibrationData)
            .orElseThrow(
                () -> spec.error("expected data or figures, as the case names no plant data"));
    Optional<Source> reference = REFERENCE.find(spec).map(tree::file);
    return new Rows(
        plant, inputs, reference.orElse(inputs), DATA.isIn(spec) && reference.isEmpty());
  }

  private Contender paper(Node paper, Evidence evidence) {

    if (!(evidence instanceof Rows rows)) {
      throw paper.error("a paper's results need rows of data to stand beside");
    }
    Map<Datum.Key, Double> values = new HashMap<>();
    rows.dataOf(tree.file(PAPER_DATA.node(paper)))
        .forEach(each -> values.put(each.key(), each.value()));
    return new Contender(Role.PAPER, PAPER_KIND.constant(paper, Kind.values()), values);
  }

  private static Contender asPrinted(Node kind, Evidence evidence) {
    List<String> printed = List.of("kinetics.set=as-printed");
    return new Contender(
        Role.AS_PRINTED,
        kind.choice(Kind.values()),
        evidence.compute(plant -> kind.checked(() -> plant.withSettings(printed))));
  }

  /** Fits again without each fold. Empty if the case turns cross-validation off. */
  private static List<Contender> heldOut(Case plant) {
    Node calibration = plant.unwrap(CaseTree.class).section("calibration");
    if (calibration.find("folds").filter(n -> n.number() == 0).isPresent()) {
      return List.of();
    }
    List<Prediction> predictions = Calibration.of(plant).run().predictions();
    return List.of(
        predicted(Role.CROSS_VALIDATED, predictions, each -> each.interleaved().model()),
        predicted(Role.MEAN, predictions, each -> each.interleaved().mean()),
        predicted(Role.SHIFT, predictions, each -> each.interleaved().shift()));
  }

  private static Contender predicted(
      Role role, List<Prediction> predictions, ToDoubleFunction<Prediction> value) {
    Map<Datum.Key, Double> values = new HashMap<>();
    for (Prediction each : predictions) {
      values.put(
          new Datum.Key(Datum.label(each.label(), each.row()), each.group(), each.name()),
          value.applyAsDouble(each));
    }
    return new Contender(role, Kind.PREDICTION, values);
  }
}
