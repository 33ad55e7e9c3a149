package org.naphthatwin.server.internal.opcua.plant;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.point.Quality;

/** A tag and its node on the control system. */
record PlantTag(PlantFeed.Source source, ExpandedNodeId node) {
  static PlantTag of(PlantFeed.Source source) {
    try {
      return new PlantTag(
          source,
          ExpandedNodeId.parse(
              source
                  .node()
                  .substring(isInAnyNamespace(source) ? PlantFeed.ANY_NAMESPACE.length() : 0)));
    } catch (RuntimeException e) {
      throw new BadInputException(
          ("tag " + source.tag() + ": expected a NodeId such as ns=2;s=TI013 or")
              + (" nsu=urn:dcs;i=1013, found '" + Spelling.shorten(source.node()) + "'"),
          e);
    }
  }

  private static boolean isInAnyNamespace(PlantFeed.Source source) {
    return source.node().startsWith(PlantFeed.ANY_NAMESPACE);
  }

  /** The NodeIds to try on a server with these namespaces; at least one. */
  List<NodeId> candidates(NamespaceTable namespaces) {
    NodeId stated = node.toNodeId(namespaces).orElse(NodeId.NULL_VALUE);
    return isInAnyNamespace(source)
        ? IntStream.range(1, Math.max(2, namespaces.toArray().length))
            .mapToObj(index -> stated.withNamespaceIndex(UShort.valueOf(index)))
            .toList()
        : List.of(stated);
  }

  /** Passes a value on with the control system's own status and source time. */
  void deliver(DataValue data, PlantFeed feed) {
    Object value = data.value().value();
    // An overflow is news of our subscription, and not of the measurement.
    Quality quality =
        new Quality(
            data.statusCode().isOverflowSet()
                ? data.statusCode().withoutOverflow().value()
                : data.statusCode().value());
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
    feed.accept(
        source, number, quality, time(data.sourceTime(), time(data.serverTime(), Instant.now())));
  }

  private static Instant time(@Nullable DateTime given, Instant otherwise) {
    return given == null || given.getUtcTime() <= 0 ? otherwise : given.getJavaInstant();
  }
}
