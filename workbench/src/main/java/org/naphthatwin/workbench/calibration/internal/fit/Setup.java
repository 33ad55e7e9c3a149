package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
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
import org.naphthatwin.workbench.measurement.internal.Measurements;

/** A case's {@code calibration} section, read and checked. */
public final class Setup {
  public static final String SECTION = "calibration";

  private static final int USUAL_FOLDS = 5;
  private static final int MOST_FOLDS = 1000;
  private static final double ANNAM_ALPHA = 0.2;
  private static final List<Kind> USUAL_RANGES =
      List.of(
          Kind.TEMPERATURE, Kind.PRESSURE, Kind.SPACE_VELOCITY, Kind.HYDROGEN_RATIO, Kind.X_FACTOR);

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
    section.allowKeys(
        "data",
        "free",
        "priors",
        "measurements",
        "objective",
        "alpha",
        "method",
        "folds",
        "screen",
        "ranges");
    this.section = section;
    this.model = model;
    measurements = new Measurements(model, section.section("measurements"));
    priors = new FreeParameters(model.variables(), section.section("priors"));
    objective = choice("objective", List.of(Objective.values()));
    alpha = section.value("alpha", Quantity.DIMENSIONLESS, 0, 1e9, ANNAM_ALPHA);
    method = choice("method", List.of(Method.values()));
    folds = section.find("folds").map(Setup::folds).orElse(USUAL_FOLDS);
    screens = section.find("screen").map(Node::flag).orElse(true);
    Variables variables = model.variables();
    ranged =
        section
            .find("ranges")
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

  private static int folds(Node written) {
    int folds = written.integer(0, MOST_FOLDS);
    if (folds == 1) {
      throw written.expected("0 for no cross-validation, or at least 2");
    }
    return folds;
  }

  /** The first option is the default. */
  private <T extends Enum<T>> T choice(String key, List<T> options) {
    String[] words = options.stream().map(Setup::word).toArray(String[]::new);
    return options.get(section.find(key).map(written -> written.choice(words)).orElse(0));
  }

  /** An option as a case writes it. */
  public static String word(Enum<?> option) {
    return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the case frees; if it does not say, the activities, or k_ij where nothing reacts. */
  public List<FreeParameter> free() {
    ParameterFamily family =
        model.layout().beds().isEmpty() ? ParameterFamily.KIJ : ParameterFamily.ACTIVITIES;
    Node usual = Node.scalar(section.location().child("free"), family.word);
    Node written = section.find("free").orElse(usual);
    List<FreeParameter> free = priors.choose(written.isList() ? written.items() : List.of(written));
    if (free.isEmpty()) {
      throw written.error("expected at least one parameter to fit");
    }
    return free;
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
