package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Method;
import org.naphthatwin.workbench.calibration.internal.search.Objective;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.measurement.internal.Measurements;
import org.naphthatwin.workbench.measurement.internal.Observation;

/** A case's {@code calibration} section, read and checked. */
public final class Setup {
  public static final String SECTION = "calibration";

  private static final int USUAL_FOLDS = 5;
  private static final int MOST_FOLDS = 1000;
  private static final double ANNAM_ALPHA = 0.2;

  private static final Key DATA =
      Key.text("data", "The plant file. By default, the one under replay.");
  private static final Key FREE =
      Key.of(
          "free",
          Form.oneOrList(Form.Plain.TEXT),
          "The parameters, families or patterns that are fitted.");
  private static final Key PRIORS =
      Key.of(
          "priors",
          new Form.MapOf(FreeParameters.PRIOR),
          "What is known beforehand, by parameter, family or pattern.");
  private static final Key MEASUREMENTS =
      Key.of("measurements", Measurements.FORM, "How far each output or analysis is trusted.");
  private static final Key OBJECTIVE =
      Key.choice("objective", Objective.values(), "What the fit minimizes.")
          .or(Node.word(Objective.ROBUST));
  private static final Key ALPHA =
      Key.number("alpha", 0, 1e9, "The constant of Annam's objectives.").or(ANNAM_ALPHA);
  private static final Key METHOD =
      Key.choice("method", Method.values(), "How the fit searches.")
          .or(Node.word(Method.LEVENBERG_MARQUARDT));
  private static final Key FOLDS =
      Key.whole(
          "folds", 0, MOST_FOLDS, USUAL_FOLDS, "The folds of the cross-validation; 0 for none.");
  private static final Key SCREEN =
      Key.flag("screen", true, "Whether suspect rows are sought and set aside.");
  private static final Key RANGES =
      Key.of(
          "ranges",
          new Form.ListOf(Form.Plain.TEXT),
          "The variables whose calibrated range is recorded.");

  public static final Keys KEYS =
      Keys.of(DATA, FREE, PRIORS, MEASUREMENTS, OBJECTIVE, ALPHA, METHOD, FOLDS, SCREEN, RANGES);
  private static final List<Kind> USUAL_RANGES =
      List.of(
          Kind.TEMPERATURE, Kind.PRESSURE, Kind.SPACE_VELOCITY, Kind.HYDROGEN_RATIO, Kind.X_FACTOR);

  private static final List<Kind> OCTANES = List.of(Kind.RON, Kind.MON);

  public final Node section;
  public final Model model;
  public final Measurements measurements;
  public final FreeParameters priors;
  public final Objective objective;
  final double alpha;
  public final Method method;
  public final int folds;
  public final boolean screens;
  public final List<Variable> ranged;

  public Setup(Model model, Node section) {
    KEYS.check(section);
    this.section = section;
    this.model = model;
    measurements = new Measurements(model, MEASUREMENTS.section(section));
    priors = new FreeParameters(model.variables(), PRIORS.section(section));
    objective = OBJECTIVE.constant(section, Objective.values());
    alpha = ALPHA.value(section);
    method = METHOD.constant(section, Method.values());
    folds = folds(section);
    screens = SCREEN.isTrue(section);
    Variables variables = model.variables();
    ranged =
        RANGES
            .find(section)
            .map(list -> list.items().stream().map(n -> variable(n, variables)).toList())
            .orElse(
                USUAL_RANGES.stream()
                    .flatMap(kind -> variables.find(Owner.FEED, kind).stream())
                    .toList());
  }

  private static Variable variable(Node name, Variables variables) {
    String text = name.text();
    return name.checked(() -> variables.get(text));
  }

  private static int folds(Node section) {
    int folds = FOLDS.integer(section);
    if (folds == 1) {
      throw FOLDS.node(section).expected("0 for no cross-validation, or at least 2");
    }
    return folds;
  }

  /** An option as a case writes it. */
  public static String word(Enum<?> option) {
    return Node.word(option);
  }

  /** What the case frees; if it does not say, the activities, or k_ij where nothing reacts. */
  public List<FreeParameter> free() {
    ParameterFamily family =
        model.layout().beds().isEmpty() ? ParameterFamily.KIJ : ParameterFamily.ACTIVITIES;
    Node usual = Node.scalar(section.location().child("free"), family.word);
    Node written = FREE.find(section).orElse(usual);
    List<FreeParameter> free = priors.choose(written.isList() ? written.items() : List.of(written));
    if (free.isEmpty()) {
      throw written.error("expected at least one parameter to fit");
    }
    return free;
  }

  /** Whether the user left the choice of parameters to a bundled case, or to the default. */
  public boolean inheritsFree() {
    return FREE.find(section).map(Setup::isBundled).orElse(true);
  }

  private static boolean isBundled(Node value) {
    return value.location().source().startsWith(Source.BUNDLED);
  }

  /** Bundled cases give their papers' computed octane no weight. A laboratory's deserves one. */
  public Setup weighingOctane() {
    Node stated = MEASUREMENTS.section(section);
    Map<String, Node> kept = new LinkedHashMap<>(stated.entries());
    for (Kind number : OCTANES) {
      kept.computeIfPresent(
          Meaning.of(Owner.PRODUCT, number).name(),
          (name, keys) -> {
            Map<String, Node> rest = new LinkedHashMap<>(keys.entries());
            rest.computeIfPresent("weight", (key, weight) -> isBundled(weight) ? null : weight);
            return Node.map(keys.location(), rest);
          });
    }
    return new Setup(model, section.with(MEASUREMENTS.name(), Node.map(stated.location(), kept)));
  }

  /** With the offset of each octane number that is measured, unless the blending is free. */
  public List<FreeParameter> withOctaneOffsets(List<FreeParameter> free, List<Sample> samples) {
    Variables variables = model.variables();
    if (free.stream()
        .anyMatch(p -> variables.meaning(p.variable()).owner().equals(Owner.BLENDING))) {
      return free;
    }
    Set<Kind> measured =
        samples.stream()
            .flatMap(sample -> sample.observations().stream())
            .filter(Observation::isFitted)
            .flatMap(seen -> seen.meaning().stream())
            .map(Meaning::kind)
            .collect(Collectors.toSet());
    List<Node> offsets =
        OCTANES.stream()
            .filter(measured::contains)
            .map(number -> Meaning.of(Owner.BLENDING, Kind.BLENDING_OFFSET, number.name()))
            .map(variables::get)
            .filter(offset -> samples.stream().noneMatch(row -> row.inputs().containsKey(offset)))
            .map(offset -> Node.scalar(section.location(), offset.name()))
            .toList();
    return Stream.concat(free.stream(), priors.choose(offsets).stream()).toList();
  }

  public Loss loss(List<Sample> samples, List<Suspect> suspects) {
    return new Loss(objective, alpha, samples, suspects);
  }

  /** The errors that the objective sees, in standard deviations. */
  public Loss standardized(List<Sample> samples, List<Suspect> suspects) {
    return objective.isStatistical()
        ? loss(samples, suspects)
        : new Loss(
            Objective.ROBUST, alpha, samples, suspects, seen -> objective.factor(seen, 1) > 0);
  }
}
