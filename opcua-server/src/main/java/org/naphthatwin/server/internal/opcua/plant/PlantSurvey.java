package org.naphthatwin.server.internal.opcua.plant;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Unit;
import org.naphthatwin.server.internal.opcua.plant.PlantTree.Entry;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.PlantFeed.Value;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.internal.table.Table;

/** A look at one server of a control system, for a person who sets up the link. It only reads. */
public final class PlantSurvey implements AutoCloseable {
  private static final int DEEPEST = 32;
  private static final int MOST_MATCHES = 3;

  private final PlantSettings settings;
  private final PlantSession session;
  private @Nullable List<Entry> all;

  /**
   * What was found.
   *
   * @param warnings about the server as a whole
   * @param faults how many rows have something wrong
   */
  public record Report(Table table, List<String> warnings, int faults) {}

  private interface Question<T> {
    T ask() throws LinkException, InterruptedException;
  }

  /** Connects to one of the settings' servers. */
  public PlantSurvey(PlantSettings settings, String url, Path stateFolder)
      throws IOException, InterruptedException {
    this.settings = settings;
    session = answer(() -> PlantSession.open(new PlantDialer(settings, stateFolder), url));
  }

  private static <T> T answer(Question<T> question) throws IOException, InterruptedException {
    try {
      return question.ask();
    } catch (LinkException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Each tag as the twin would get it, and what is wrong with it. */
  public Report check(List<Source> sources) throws IOException, InterruptedException {
    return answer(() -> check(PlantTag.read(session, PlantTag.of(sources, settings))));
  }

  private Report check(Map<PlantTag, DataValue> read) throws LinkException, InterruptedException {
    Table table = new Table("tag", "node", "value", "unit", "quality", "age", "problem");
    int faults = 0;
    for (Map.Entry<PlantTag, DataValue> each : read.entrySet()) {
      PlantTag tag = each.getKey();
      Value value = tag.value(each.getValue(), session.clock);
      List<String> problems = problems(tag, each.getValue(), value);
      long age = Math.max(0, Duration.between(value.time(), Instant.now()).toSeconds());
      boolean stamped = tag.node().isPresent() && PlantTag.stamp(each.getValue()).isPresent();
      table.row(
          tag.source.tag(),
          tag.node().map(node -> PlantTree.name(session, node)).orElse(tag.source.node()),
          value.number(),
          tag.unit().map(StatedUnits::symbol).orElse(tag.source.declared().unit().symbol()),
          quality(each.getValue()),
          stamped ? PlantClock.words(age) : "",
          String.join("; ", problems));
      faults += problems.isEmpty() ? 0 : 1;
    }
    List<String> warnings = new ArrayList<>(session.clock.warning().stream().toList());
    if (session.read(NodeIds.Server_ServiceLevel).value().value() instanceof Number level
        && level.intValue() < Changeover.HEALTHY) {
      warnings.add(Changeover.lowLevel(level.intValue()));
    }
    return new Report(table, warnings, faults);
  }

  private static String quality(DataValue data) {
    return data.statusCode().value() >>> 16 == 0 ? "Good" : LinkException.name(data.statusCode());
  }

  private List<String> problems(PlantTag tag, DataValue data, Value value)
      throws LinkException, InterruptedException {
    if (tag.node().isEmpty()) {
      List<String> near = nearMatches(tag);
      return List.of(
          near.isEmpty()
              ? "no such node"
              : "no such node; near matches: " + String.join(", ", near));
    }
    List<String> problems = new ArrayList<>();
    Tag declared = tag.source.declared();
    Unit unit = declared.unit();
    double si = unit.toSi(value.number());
    if (!data.statusCode().isGood()) {
      problems.add(
          "the control system marks it " + (data.statusCode().isBad() ? "bad" : "uncertain"));
    } else if (!Double.isFinite(si)) {
      problems.add(
          "expected a number, found '"
              + Spelling.shorten(String.valueOf(data.value().value()))
              + "'");
    }
    tag.unitConflict().ifPresent(problems::add);
    if (si < declared.min() || si > declared.max()) {
      problems.add(
          ("outside the tag's range of " + Measure.show(unit.fromSi(declared.min())))
              + (" to " + Measure.show(unit.fromSi(declared.max())) + " " + unit.symbol()));
    }
    return problems;
  }

  /** Variables whose id or name holds the tag's, or is a slip of the pen away from it. */
  private List<String> nearMatches(PlantTag tag) throws LinkException, InterruptedException {
    List<String> wanted = List.of(plain(tag.identifier()), plain(tag.source.tag()));
    List<Entry> holding = new ArrayList<>();
    Map<String, Entry> byName = new LinkedHashMap<>();
    for (Entry entry : all()) {
      String id = plain(String.valueOf(entry.node().getIdentifier()));
      if (entry.isVariable()) {
        byName.putIfAbsent(id, entry);
        byName.putIfAbsent(plain(entry.name()), entry);
        String path = plain(entry.path());
        if (wanted.stream().anyMatch(one -> holds(id, one) || holds(one, id) || holds(path, one))) {
          holding.add(entry);
        }
      }
    }
    // A name that differs by its digits alone is as likely a neighbor, so those come last.
    while (holding.size() < MOST_MATCHES) {
      Optional<String> near =
          Spelling.nearest(wanted.get(0), byName.keySet())
              .or(() -> Spelling.nearest(wanted.get(1), byName.keySet()));
      if (near.isEmpty()) {
        break;
      }
      Entry entry = requireNonNull(byName.remove(near.get()));
      if (!holding.contains(entry)) {
        holding.add(entry);
      }
    }
    return holding.stream()
        .limit(MOST_MATCHES)
        .map(entry -> PlantTree.name(session, entry.node()))
        .toList();
  }

  private static boolean holds(String whole, String part) {
    return part.length() > 3 && whole.contains(part);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private List<Entry> all() throws LinkException, InterruptedException {
    if (all == null) {
      all = PlantTree.walk(session, NodeIds.ObjectsFolder, DEEPEST);
    }
    return all;
  }

  /**
   * The nodes below one, or below Objects, whose path or NodeId holds some text in any letter case.
   *
   * @param most how many to list
   */
  public Report browse(Optional<String> top, String text, int depth, int most)
      throws IOException, InterruptedException {
    NodeId start = top.map(this::parse).orElse(NodeIds.ObjectsFolder);
    String sought = text.toLowerCase(Locale.ROOT);
    List<Entry> walked = answer(() -> PlantTree.walk(session, start, depth));
    List<Entry> matches =
        walked.stream()
            .filter(
                entry ->
                    (entry.path() + "\n" + entry.node().toParseableString())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
            .sorted(Comparator.comparing(Entry::path))
            .toList();
    List<String> warnings = new ArrayList<>();
    if (walked.size() >= PlantTree.MOST_NODES) {
      warnings.add("the search ended after " + walked.size() + " nodes; narrow it with --node");
    }
    if (matches.size() > most) {
      warnings.add(most + " of " + matches.size() + " nodes are listed; see --find and --limit");
    }
    return new Report(answer(() -> list(matches.stream().limit(most).toList())), warnings, 0);
  }

  private NodeId parse(String written) {
    try {
      return ExpandedNodeId.parse(written)
          .toNodeId(session.client.getNamespaceTable())
          .orElseThrow();
    } catch (RuntimeException e) {
      throw new BadInputException(
          "--node: expected a NodeId in one of the server's namespaces, such as ns=2;s=Unit1, found '"
              + (Spelling.shorten(written) + "'"),
          e);
    }
  }

  private Table list(List<Entry> entries) throws LinkException, InterruptedException {
    List<NodeId> variables = entries.stream().filter(Entry::isVariable).map(Entry::node).toList();
    Iterator<DataValue> values = session.read(variables).iterator();
    Map<NodeId, EUInformation> units = session.units(variables);
    Table table = new Table("path", "node", "value", "unit", "quality");
    for (Entry entry : entries) {
      Optional<DataValue> data = entry.isVariable() ? Optional.of(values.next()) : Optional.empty();
      table.row(
          entry.path(),
          PlantTree.name(session, entry.node()),
          data.map(one -> one.value().value()).map(PlantSurvey::cell).orElse(""),
          Optional.ofNullable(units.get(entry.node())).map(StatedUnits::symbol).orElse(""),
          data.map(PlantSurvey::quality).orElse(""));
    }
    return table;
  }

  private static Object cell(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value instanceof Object[] items
        ? items.length + " values"
        : Spelling.shorten(String.valueOf(value));
  }

  @Override
  public void close() {
    session.close();
  }
}
