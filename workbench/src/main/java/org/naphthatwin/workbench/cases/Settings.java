package org.naphthatwin.workbench.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.cases.internal.Edit;
import org.naphthatwin.workbench.internal.YamlReader;

/** Applies NAME=VALUE settings: keys of the case first, since they decide which variables exist. */
final class Settings {
  private static final List<String> OF_FILES = List.of("format", "extends", "base", "include");

  private Settings() {}

  static Case apply(Case base, List<String> settings) {
    Map<String, Node> given = parse(settings);
    List<String> keys = given.keySet().stream().filter(name -> isKey(base, name)).toList();
    Case changed = withKeys(base, keys, given);
    Inputs inputs = changed.inputs();
    Map<String, Double> values = new LinkedHashMap<>();
    given.forEach(
        (name, value) -> {
          if (!keys.contains(name) || inputs.accepts(name)) {
            String text = value.text();
            values.put(name, value.checked(() -> inputs.quantity(name).parse(text)));
          }
        });
    try {
      return changed.withValues(values);
    } catch (BadInputException e) {
      throw e.getMessage() != null && e.getMessage().startsWith("--set")
          ? e
          : new BadInputException(e.problem().at("--set"), e);
    }
  }

  private static Map<String, Node> parse(List<String> settings) {
    Map<String, Node> given = new LinkedHashMap<>();
    for (String setting : settings) {
      int split = setting.indexOf('=');
      String name = setting.substring(0, Math.max(0, split)).strip();
      String text = setting.substring(split + 1).strip();
      if (name.isEmpty() || text.isEmpty()) {
        throw new BadInputException(
            "--set: expected NAME=VALUE, such as feed.T=160degC, found '"
                + Spelling.shorten(setting)
                + "'");
      }
      Location place = new Location("--set", 0, Spelling.shorten(name));
      if (name.chars().filter(c -> c == '.').count() >= YamlReader.MOST_NESTING) {
        throw new BadInputException(place + ": the key is nested too deeply");
      }
      boolean structured = text.startsWith("[") || text.startsWith("{");
      given.remove(name); // A repeated name takes its last place too.
      given.put(name, structured ? YamlReader.parse(text, place) : Node.scalar(place, text));
    }
    return given;
  }

  private static boolean isKey(Case base, String name) {
    // A gas whose rate the case gives as a hydrogen ratio has an output of the same name.
    boolean isFeedsKey = name.endsWith(".hydrogenRatio") && path(base, name).get(0).equals("feeds");
    if (base.inputs().accepts(name)
        || (base.model().variables().find(name).isPresent() && !isFeedsKey)) {
      return false;
    }
    String first = path(base, name).get(0);
    return CaseKeys.top().names().contains(first) && !OF_FILES.contains(first);
  }

  /**
   * The key of a unit or of a further feed may be given without {@code units.} or {@code feeds.}
   * before it.
   */
  private static List<String> path(Case base, String name) {
    List<String> path = new ArrayList<>(List.of(name.split("\\.", -1)));
    Node units = base.unwrap(CaseTree.class).section("units");
    if (path.size() > 1 && units.isMap() && units.has(path.get(0))) {
      path.add(0, "units");
    } else if (path.size() > 1 && base.unwrap(CaseTree.class).section("feeds").has(path.get(0))) {
      path.add(0, "feeds");
    }
    return path;
  }

  private static Case withKeys(Case base, List<String> keys, Map<String, Node> given) {
    List<Edit> edits = new ArrayList<>();
    given.forEach(
        (name, value) -> {
          if (keys.contains(name)) {
            edits.add(new Edit(path(base, name), value));
          }
        });
    try {
      return base.edited(edits);
    } catch (BadInputException e) {
      return afterRefusal(base, keys, given, e);
    }
  }

  /** An unknown key may be a variable that the other keys bring, or a misspelt variable. */
  private static Case afterRefusal(
      Case base, List<String> keys, Map<String, Node> given, BadInputException refusal) {
    String message = String.valueOf(refusal.getMessage());
    for (String name : keys) {
      if (message.startsWith("--set: " + name + ": ") && message.contains("unknown key")) {
        Case rest = withKeys(base, keys.stream().filter(key -> !key.equals(name)).toList(), given);
        if (rest.inputs().accepts(name)) {
          return rest;
        }
        List<String> variables = rest.inputs().names();
        if (Spelling.nearest(name, variables).isPresent()) {
          throw new BadInputException(
              "--set: " + Spelling.unknown("variable", name, variables), refusal);
        }
      }
    }
    throw refusal;
  }
}
