package org.naphthatwin.flowsheet.internal.boundary;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.text.internal.Spelling;

/** The outputs of the streams that a case lists under {@code report}, and of its further feeds. */
public final class StreamReports {
  public static final Key KEY =
      Key.of(
          "report",
          Form.oneOrList(Form.Plain.TEXT),
          "The streams whose flows, analysis, octane, RVP, gravity and hydrogen purity are outputs.");

  private final Map<String, StreamOutputs> inner = new LinkedHashMap<>();
  private final Map<String, StreamQualities> qualities = new LinkedHashMap<>();

  public StreamReports(
      Optional<Node> stated,
      Layout layout,
      Feeds feeds,
      Boundary boundary,
      Charge charge,
      Declarations table) {
    Set<String> streams = new LinkedHashSet<>(feeds.names());
    layout.units().forEach(unit -> streams.addAll(unit.outlets()));
    Set<String> reported = new LinkedHashSet<>(feeds.names().subList(1, feeds.names().size()));
    for (Node name :
        stated.map(list -> list.isList() ? list.items() : List.of(list)).orElse(List.of())) {
      if (!streams.contains(name.text())) {
        throw name.error(Spelling.unknown("stream", name.text(), streams));
      }
      reported.add(name.text());
    }
    for (String name : reported) {
      Owner stream = Owner.stream(name);
      boolean isFeed = feeds.names().contains(name);
      if (!isFeed && !boundary.leaving().contains(name)) {
        inner.put(name, new StreamOutputs(stream, StreamOutputs.Place.INSIDE, charge, table));
      }
      qualities.put(
          name, new StreamQualities(stream, isFeed, charge.mixture(), boundary.quality(), table));
    }
  }

  boolean covers(String stream) {
    return inner.containsKey(stream);
  }

  public boolean isEmpty() {
    return qualities.isEmpty();
  }

  /** Takes each stream by its name, and the feeds as they are given. */
  public void write(Function<String, ProcessStream> streams, double[] values) {
    inner.forEach((name, outputs) -> outputs.write(streams.apply(name), values));
    qualities.forEach((name, outputs) -> outputs.write(streams.apply(name).flows, values));
  }
}
