package org.naphthatwin.server.internal.opcua.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.PlantFeed.Value;
import org.naphthatwin.twin.internal.point.Quality;

/** A tag, and what one session has found out about its node. */
final class PlantTag {
  private static final Set<Long> NOT_THERE =
      Set.of(StatusCodes.Bad_NodeIdUnknown, StatusCodes.Bad_NodeIdInvalid);
  private static final Duration MOST_AHEAD = Duration.ofMinutes(1);

  final Source source;
  private final ExpandedNodeId stated;
  private final boolean minding;
  private volatile Optional<NodeId> node = Optional.empty();
  private volatile Optional<EUInformation> unit = Optional.empty();
  private volatile Optional<String> unitConflict = Optional.empty();

  /** Refuses a malformed NodeId. */
  PlantTag(Source source, PlantSettings settings) {
    this.source = source;
    minding = settings.mindsUnits();
    try {
      int skipped = isInAnyNamespace() ? PlantFeed.ANY_NAMESPACE.length() : 0;
      stated = ExpandedNodeId.parse(source.node().substring(skipped));
    } catch (RuntimeException e) {
      throw new BadInputException(
          ("tag " + source.tag() + ": expected a NodeId such as ns=2;s=TI013 or")
              + (" nsu=urn:dcs;i=1013, found '" + Spelling.shorten(source.node()) + "'"),
          e);
    }
  }

  static List<PlantTag> of(List<Source> sources, PlantSettings settings) {
    return sources.stream().map(source -> new PlantTag(source, settings)).toList();
  }

  private boolean isInAnyNamespace() {
    return source.node().startsWith(PlantFeed.ANY_NAMESPACE);
  }

  /** Empty until it has been found. */
  Optional<NodeId> node() {
    return node;
  }

  String identifier() {
    return String.valueOf(stated.getIdentifier());
  }

  Optional<EUInformation> unit() {
    return unit;
  }

  Optional<String> unitConflict() {
    return unitConflict;
  }

  /** Reads these tags, and on the way finds the nodes and units of those that have none yet. */
  static Map<PlantTag, DataValue> read(PlantSession session, List<PlantTag> tags)
      throws LinkException, InterruptedException {
    List<PlantTag> sought = tags.stream().filter(tag -> tag.node.isEmpty()).toList();
    List<PlantTag> owners = new ArrayList<>();
    List<NodeId> nodes = new ArrayList<>();
    for (PlantTag tag : tags) {
      for (NodeId candidate : tag.candidates(session.client.getNamespaceTable())) {
        owners.add(tag);
        nodes.add(candidate);
      }
    }
    List<DataValue> answers = session.read(nodes);
    Map<PlantTag, DataValue> values = new LinkedHashMap<>();
    Map<PlantTag, NodeId> found = new HashMap<>();
    tags.forEach(tag -> values.put(tag, new DataValue(StatusCodes.Bad_NodeIdUnknown)));
    for (int i = 0; i < nodes.size(); i++) {
      boolean exists = !NOT_THERE.contains(answers.get(i).statusCode().value());
      if (exists && found.putIfAbsent(owners.get(i), nodes.get(i)) == null) {
        values.put(owners.get(i), answers.get(i));
      }
    }
    tags.forEach(tag -> tag.node = Optional.ofNullable(found.get(tag)));
    Map<NodeId, EUInformation> units =
        session.units(sought.stream().flatMap(tag -> tag.node.stream()).toList());
    for (PlantTag tag : sought) {
      tag.unit = tag.node.map(units::get);
      tag.unitConflict =
          tag.unit
              .filter(any -> tag.minding)
              .flatMap(given -> StatedUnits.conflict(tag.source.declared(), given));
    }
    return values;
  }

  private List<NodeId> candidates(NamespaceTable namespaces) {
    Optional<NodeId> local = stated.toNodeId(namespaces);
    if (node.isPresent() || local.isEmpty() || !isInAnyNamespace()) {
      return node.or(() -> local).stream().toList();
    }
    return IntStream.range(1, namespaces.toArray().length)
        .mapToObj(index -> local.get().withNamespaceIndex(UShort.valueOf(index)))
        .toList();
  }

  /** A value with the control system's own status, and its source time on our clock. */
  Value value(DataValue data, PlantClock clock) {
    Object value = data.value().value();
    // An overflow is news of our subscription, and not of the measurement.
    StatusCode status = data.statusCode();
    Quality quality =
        new Quality((status.isOverflowSet() ? status.withoutOverflow() : status).value());
    double number = Double.NaN;
    if (value instanceof Number given) {
      number = given.doubleValue();
    } else if (value instanceof Boolean flag) {
      number = flag ? 1 : 0;
    } else {
      quality =
          quality.worst(
              value == null ? Quality.NO_DATA : new Quality(StatusCodes.Bad_TypeMismatch));
    }
    Instant now = Instant.now();
    Instant time = stamp(data).map(clock::toOurs).orElse(now);
    return new Value(
        number,
        unitConflict.isPresent() ? quality.worst(Quality.UNCERTAIN) : quality,
        time.isAfter(now.plus(MOST_AHEAD)) && !source.isLaboratory() ? now : time);
  }

  /** On the control system's clock. */
  static Optional<Instant> stamp(DataValue data) {
    return time(data.sourceTime()).or(() -> time(data.serverTime()));
  }

  static Optional<Instant> time(@Nullable DateTime given) {
    return given == null || given.getUtcTime() <= 0
        ? Optional.empty()
        : Optional.of(given.getJavaInstant());
  }
}
