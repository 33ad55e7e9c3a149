package org.naphthatwin.workbench.cases.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.Flowsheets;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasure;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.NamePattern;

/**
 * Finds the keys that a user's files or settings state, and that change nothing. They are warned of
 * and not refused, since released cases may hold them. What a bundled file states is passed over.
 */
final class Ineffective {
  private final Node root;
  private final Model model;
  private final Predicate<Node> isUsers;
  private final List<String> warnings = new ArrayList<>();

  private Ineffective(Node root, Model model, Predicate<Node> isUsers) {
    this.root = root;
    this.model = model;
    this.isUsers = isUsers;
  }

  static List<String> warnings(Node root, Model model, Predicate<Node> isUsers) {
    Ineffective keys = new Ineffective(root, model, isUsers);
    keys.checkSections();
    model.layout().beds().forEach(bed -> keys.checkBed(List.of("units", bed.name())));
    keys.checkDynamics();
    keys.checkTemperatures();
    keys.checkEstimates();
    return keys.warnings;
  }

  private void checkSections() {
    if (!word("thermo", "kij").equals("acar-hydrogen")) {
      warn("without 'kij: acar-hydrogen'", List.of("thermo"), "aromatics");
    }
    if (word("thermo", "kij").equals("none")) {
      warn("with 'kij: none'", List.of("thermo"), "constants");
    }
    if (!word("calibration", "objective").equals("annam-temperature")) {
      warn("without 'objective: annam-temperature'", List.of("calibration"), "alpha");
    }
    if (model.variables().find(Owner.PRODUCT, Kind.RON).isEmpty()) {
      warn("without a stream called product", List.of(), "quality");
    } else if (!word("quality", "blending").equals("interaction")) {
      warn(
          "without 'blending: interaction'",
          List.of("quality"),
          "interaction",
          "interactionExponent",
          "dipoles");
    }
    if (model.layout().beds().isEmpty()) {
      warn("without a bed", List.of(), "kinetics", "solver");
    }
  }

  private void checkBed(List<String> bed) {
    if (word(Edit.below(bed, "effectiveness")).equals("thiele")) {
      return;
    }
    warnIfChanged("without 'effectiveness: thiele'", bed, "pores");
    String unlessDynamic =
        model.hasDynamicForm() || Flowsheets.isWholeUnit(model) ? "on a steady result " : "";
    if (!word(Edit.below(bed, "pressureDrop")).equals("ergun")) {
      String why = "without 'pressureDrop: ergun' or 'effectiveness: thiele'";
      warnIfChanged(why, bed, "particleDiameter", "particleLength");
      warnIfChanged(unlessDynamic + why, bed, "voidFraction");
    }
    boolean perVolume = word(Edit.below(Edit.SETS, Edit.setInUse(root), "rateUnit")).contains("m3");
    if (perVolume && (!root.has("WAIT") || model.layout().beds().size() == 1)) {
      String but =
          root.section("kinetics").has("poisoning")
              ? "on a steady result with no poison "
              : unlessDynamic;
      warnIfChanged(
          but + "here, since the rates are for a volume of bed; change the bed's activity or size",
          bed,
          "bulkDensity",
          "catalystMass");
    }
  }

  private void checkDynamics() {
    // Targets take the dynamic form away only for the run that has them.
    if (!model.hasDynamicForm()
        && !Flowsheets.isWholeUnit(model)
        && Flowsheets.targeted(model).isEmpty()) {
      String why = "in a case with no dynamic form";
      warnIfChanged(why, List.of(), "dynamics");
      Edit.keysAt(root, List.of("units"))
          .forEach(unit -> warnIfChanged(why, List.of("units", unit), "lag", "heatCapacity"));
    }
  }

  private void checkTemperatures() {
    for (Variable held : model.variables().all(Kind.TEMPERATURE)) {
      if (Flowsheets.isDriven(model, held.name()) && !Flowsheets.targeted(model).contains(held)) {
        String why = "since WAIT sets " + held.name() + "; state the bed's inletOffset";
        model.variables().meaning(held).sources().forEach(key -> warn(why, key.path()));
        warn(why, Edit.below(Edit.VALUES, held.name()));
      }
    }
  }

  private void checkEstimates() {
    Map<Variable, String> drivers = new HashMap<>();
    for (String tag : Edit.keysAt(root, List.of("tags"))) {
      if (List.of("", "input").contains(word("tags", tag, "role"))) {
        model
            .variables()
            .find(word("tags", tag, "variable"))
            .map(this::setBy)
            .orElse(List.of())
            .forEach(variable -> drivers.put(variable, tag));
      }
    }
    List<String> estimate = List.of("tracking", "estimate");
    for (String pattern : Edit.keysAt(root, estimate)) {
      List<Variable> named =
          model.variables().all().stream()
              .filter(variable -> NamePattern.matches(pattern, variable.name()))
              .toList();
      if (!named.isEmpty()
          && drivers.keySet().containsAll(named)
          && !word("tracking", "estimate", pattern).equals("off")) {
        warn(
            "since the tag " + drivers.get(named.get(0)) + " sets " + named.get(0).name(),
            estimate,
            pattern);
      }
    }
  }

  /** The variables that a tag on this one sets. */
  private List<Variable> setBy(Variable tagged) {
    return tagged.isSettable()
        ? List.of(tagged)
        : Flowsheets.feedMeasures(model)
            .of(model.variables().meaning(tagged))
            .map(FeedMeasure::scaled)
            .orElse(List.of());
  }

  /**
   * For keys that also describe the equipment, or must be stated: only a change of them is told.
   */
  private void warnIfChanged(String why, List<String> map, String... keys) {
    Optional<String> origin =
        Edit.at(root, Edit.below(map, map.isEmpty() ? "species" : "type"))
            .map(node -> node.location().source());
    for (String key : keys) {
      if (!origin.equals(
          Edit.at(root, Edit.below(map, key)).map(node -> node.location().source()))) {
        warn(why, map, key);
      }
    }
  }

  private void warn(String why, List<String> map, String first, String... others) {
    warn(why, Edit.below(map, first));
    Stream.of(others).forEach(key -> warn(why, Edit.below(map, key)));
  }

  private void warn(String why, List<String> key) {
    Edit.at(root, key)
        .filter(isUsers)
        .ifPresent(node -> warnings.add(node.location() + ": this has no effect " + why));
  }

  private String word(String... path) {
    return word(List.of(path));
  }

  private String word(List<String> path) {
    return Edit.at(root, path).filter(Node::isScalar).map(Node::text).orElse("");
  }
}
