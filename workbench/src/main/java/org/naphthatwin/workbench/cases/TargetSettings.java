package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.naphthatwin.flowsheet.internal.targets.Targets;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.cases.internal.Edit;

/** Turns the options --target and --adjust into the key {@code targets} of a case. */
final class TargetSettings {
  private TargetSettings() {}

  static Case apply(Case base, List<String> targets, List<String> adjusted) {
    Node inCase = base.unwrap(CaseTree.class).section(Targets.KEY.name());
    List<Edit> edits = new ArrayList<>();
    Set<String> names = new HashSet<>();
    if (!adjusted.isEmpty() && adjusted.size() != targets.size()) {
      throw new BadInputException(
          "expected one --adjust for each --target, found "
              + adjusted.size()
              + " for "
              + targets.size());
    }
    for (int k = 0; k < targets.size(); k++) {
      String[] parts = targets.get(k).split("=", 2);
      String name = parts[0].strip();
      if (parts.length < 2 || name.isEmpty() || parts[1].isBlank()) {
        throw new BadInputException(
            "--target: expected NAME=VALUE, such as product.RON=98, found '"
                + Spelling.shorten(targets.get(k))
                + "'");
      }
      Node text =
          Node.scalar(new Location("--target", 0, Spelling.shorten(name)), parts[1].strip());
      if (!names.add(name)) {
        throw text.error("this target is given twice");
      }
      Variable output = text.checked(() -> base.model().variables().get(name));
      if (adjusted.isEmpty() && !inCase.has(name)) {
        throw text.error("expected --adjust with the input that is moved to reach it");
      }
      Map<String, Node> keys =
          new LinkedHashMap<>(
              adjusted.isEmpty() ? inCase.get(name).entries() : adjust(base, adjusted.get(k)));
      keys.put(
          Targets.VALUE.name(),
          amount(
              text, output.quantity(), text.checked(() -> output.quantity().parse(text.text()))));
      edits.add(new Edit(List.of(Targets.KEY.name(), name), Node.map(text.location(), keys)));
    }
    return base.edited(edits);
  }

  /** Reads NAME or NAME=FROM:TO, where a bare first end takes the unit of the second. */
  private static Map<String, Node> adjust(Case base, String option) {
    String[] parts = option.split("=", 2);
    Node name =
        Node.scalar(
            new Location("--adjust", 0, Spelling.shorten(parts[0].strip())), parts[0].strip());
    if (parts.length == 1) {
      return Map.of(Targets.ADJUST.name(), name);
    }
    Quantity quantity = name.checked(() -> base.model().variables().get(name.text())).quantity();
    String[] ends = parts[1].split(":", -1);
    if (ends.length != 2) {
      throw name.error("expected NAME or NAME=FROM:TO, such as WAIT=480:530degC");
    }
    String unit = Measure.parse(ends[1].strip()).map(Measure::unit).orElse("");
    boolean bare =
        Measure.parse(ends[0].strip()).filter(first -> first.unit().isEmpty()).isPresent();
    List<Node> range =
        Stream.of(ends[0].strip() + (bare ? " " + unit : ""), ends[1])
            .map(end -> amount(name, quantity, name.checked(() -> quantity.parse(end.strip()))))
            .toList();
    return Map.of(
        Targets.ADJUST.name(), name, Targets.RANGE.name(), Node.list(name.location(), range));
  }

  private static Node amount(Node place, Quantity quantity, double si) {
    return Node.scalar(
        place.location(), si + (quantity.isDimensionless() ? "" : " " + quantity.si().symbol()));
  }
}
