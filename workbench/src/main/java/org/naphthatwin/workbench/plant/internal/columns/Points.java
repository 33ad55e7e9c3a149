package org.naphthatwin.workbench.plant.internal.columns;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Owner;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseKeys;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/** Finds the stream of the case at which a laboratory's sample point lies. */
public final class Points {
  private static final String IGNORE = "ignore";
  private static final Pattern OF_UNIT =
      Pattern.compile("(?i)\\b(unit|isom|isomerization|reformer|platformer|penex|fresh)\\b");

  /** In a whole unit, a reactor's inlet and outlet are neither its feed nor its product. */
  private static final Pattern OF_REACTOR =
      Pattern.compile("(?i).*(reactor|inlet|outlet|effluent|combined).*");

  private final Map<String, SamplePoint> byName = new LinkedHashMap<>();
  private final Map<String, String> stated = new HashMap<>();
  private final List<String> ignored;
  private final boolean isReactorAlone;

  Points(Case plant, Choices options) {
    for (Owner stream : plant.model().variables().streamsWithFlows()) {
      byName.put(Words.key(stream.name()), new SamplePoint(stream));
    }
    isReactorAlone = plant.model().variables().streams().size() <= 2;
    ignored = options.ignored().stream().map(Words::key).toList();
    plant
        .unwrap(CaseTree.class)
        .section(CaseKeys.SAMPLE_POINTS.name())
        .entries()
        .forEach(
            (point, node) ->
                stated.put(Words.key(point), node.checked(() -> checked(point, node.text()))));
    options
        .points()
        .forEach((point, stream) -> stated.put(Words.key(point), checked(point, stream)));
  }

  private String checked(String point, String stream) {
    if (!stream.equals(IGNORE) && !byName.containsKey(Words.key(stream))) {
      throw new BadInputException(
          "sample point '"
              + Spelling.shorten(point)
              + "': expected "
              + streams()
              + " or ignore, found '"
              + Spelling.shorten(stream)
              + "'; a stream inside the unit must be listed under 'report'");
    }
    return Words.key(stream);
  }

  private String streams() {
    return String.join(", ", byName.values().stream().map(point -> point.stream().name()).toList());
  }

  /** By the user's word, or by the stream's own name. */
  Optional<SamplePoint> exactly(String name) {
    String key = Words.key(name);
    return Optional.ofNullable(byName.get(stated.getOrDefault(key, key)));
  }

  /** Also by any usual name of a feed or a product. */
  public Optional<SamplePoint> find(String name) {
    boolean isUsual =
        !isIgnored(name)
            && !Words.key(name).equals("lab")
            && (isReactorAlone || !OF_REACTOR.matcher(name).matches());
    return exactly(name)
        .or(
            () ->
                isUsual
                    ? Names.streamOfTitle(OF_UNIT.matcher(name.replace('_', ' ')).replaceAll(""))
                    : Optional.empty());
  }

  public boolean isIgnored(String name) {
    return ignored.contains(Words.key(name)) || IGNORE.equals(stated.get(Words.key(name)));
  }

  /** Why the rows of a point that is not found cannot be read. */
  public String refusal(String name) {
    String shown = Spelling.shorten(name);
    return name.isEmpty()
        ? "expected a sample point, found none"
        : "the sample point '"
            + shown
            + "' is no stream of the case ("
            + streams()
            + "). Say which it is with --point '"
            + shown
            + "=STREAM' or under 'samplePoints' in the case, or pass it over with --point '"
            + shown
            + "=ignore'";
  }
}
