package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.naphthatwin.input.BadInputException;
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
    spec.allowKeys(
        "about",
        "note",
        "data",
        "reference",
        "figures",
        "set",
        "ours",
        "paper",
        "asPrinted",
        "targets");
    String about = spec.get("about").text();
    Case changed = Figures.withSettings(plant, spec);
    Evidence evidence = evidence(changed, spec);
    List<Datum> data = evidence.data();
    List<Target> targets = Target.read(spec.section("targets"), data);
    boolean isCalibrationData = !spec.has("data") && !spec.has("figures") && !spec.has("reference");

    List<Contender> contenders = new ArrayList<>();
    spec.find("paper").ifPresent(paper -> contenders.add(paper(paper, evidence)));
    spec.find("asPrinted").ifPresent(kind -> contenders.add(asPrinted(kind, evidence)));
    Kind ours = isCalibrationData ? fitted(spec) : spec.get("ours").choice(Kind.values());
    contenders.add(new Contender(Role.OURS, ours, evidence.compute(UnaryOperator.identity())));
    boolean hasManyRows = data.stream().map(Datum::row).distinct().count() > 1;
    List<Contender> heldOut = isCalibrationData && hasManyRows ? heldOut(changed) : List.of();
    contenders.addAll(heldOut.isEmpty() ? List.of(Baselines.of(evidence, data)) : heldOut);
    String note = spec.find("note").map(Node::text).orElse("");
    return new Comparison(plant.model().name(), name, about, note, data, contenders, targets);
  }

  private static Kind fitted(Node spec) {
    if (spec.has("ours")) {
      throw spec.get("ours").error("the calibration's own data always give a fit; leave this out");
    }
    return Kind.FIT;
  }

  private static Evidence evidence(Case plant, Node spec) {
    if (spec.has("figures")) {
      if (spec.has("data") || spec.has("reference")) {
        throw spec.error("expected figures or files, not both");
      }
      return new Figures(plant, spec.get("figures"));
    }
    CaseTree tree = plant.unwrap(CaseTree.class);
    Source inputs =
        spec.find("data")
            .map(tree::file)
            .or(tree::calibrationData)
            .orElseThrow(
                () -> spec.error("expected data or figures, as the case names no plant data"));
    Optional<Source> reference = spec.find("reference").map(tree::file);
    return new Rows(plant, inputs, reference.orElse(inputs));
  }

  private Contender paper(Node paper, Evidence evidence) {
    paper.allowKeys("data", "kind");
    if (!(evidence instanceof Rows rows)) {
      throw paper.error("a paper's results need rows of data to stand beside");
    }
    Map<Datum.Key, Double> values = new HashMap<>();
    rows.dataOf(tree.file(paper.get("data"))).forEach(each -> values.put(each.key(), each.value()));
    return new Contender(Role.PAPER, paper.get("kind").choice(Kind.values()), values);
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
