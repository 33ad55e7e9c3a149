package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElementResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** Mends two ways in which Milo treats a client's event filter more harshly than Parts 4 and 9. */
final class EventFilters {
  private final EncodingContext encoding;

  EventFilters(EncodingContext encoding) {
    this.encoding = encoding;
  }

  MonitoringParameters mend(MonitoringParameters asked) {
    ExtensionObject sent = asked.getFilter();
    try {
      if (sent == null || sent.isNull() || !(sent.decode(encoding) instanceof EventFilter filter)) {
        return asked;
      }
      return new MonitoringParameters(
          asked.getClientHandle(),
          asked.getSamplingInterval(),
          ExtensionObject.encode(
              encoding,
              new EventFilter(selectByPath(filter), passRefresh(filter.getWhereClause()))),
          asked.getQueueSize(),
          asked.getDiscardOldest());
    } catch (UaSerializationException e) {
      // Milo gives the status for a filter that cannot be decoded.
      return asked;
    }
  }

  /**
   * Milo sends an item no event at all if it cannot find one of its fields, and it overlooks those
   * that a type inherits. Asked for on the base type, a field that is not there comes as null.
   */
  static SimpleAttributeOperand[] selectByPath(EventFilter filter) {
    return Lists.ofNullable(filter.getSelectClauses()).stream()
        .map(
            field ->
                new SimpleAttributeOperand(
                    NodeIds.BaseEventType,
                    field.getBrowsePath(),
                    field.getAttributeId(),
                    field.getIndexRange()))
        .toArray(SimpleAttributeOperand[]::new);
  }

  /** The start and end of a refresh must pass any filter: "start or end or what was asked". */
  private ContentFilter passRefresh(ContentFilter asked) {
    List<ContentFilterElement> elements = new ArrayList<>(Lists.ofNullable(asked.getElements()));
    int count = elements.size();
    if (count == 0) {
      return asked;
    }
    // No element may refer to the first, so it can move to the end with no index changed.
    elements.add(elements.get(0));
    elements.add(
        element(
            FilterOperator.InList,
            new SimpleAttributeOperand(
                NodeIds.BaseEventType,
                new QualifiedName[] {new QualifiedName(0, "EventType")},
                AttributeId.Value.uid(),
                null),
            new LiteralOperand(new Variant(NodeIds.RefreshStartEventType)),
            new LiteralOperand(new Variant(NodeIds.RefreshEndEventType))));
    elements.set(
        0,
        element(
            FilterOperator.Or,
            new ElementOperand(uint(count + 1)),
            new ElementOperand(uint(count))));
    return new ContentFilter(elements.toArray(ContentFilterElement[]::new));
  }

  /** The result of a mended filter, as that of the filter which the client sent. */
  @Nullable ExtensionObject restore(@Nullable ExtensionObject mended) {
    if (mended == null
        || mended.isNull()
        || !(mended.decode(encoding) instanceof EventFilterResult all)) {
      return mended;
    }
    List<ContentFilterElementResult> results =
        new ArrayList<>(Lists.ofNullable(all.getWhereClauseResult().getElementResults()));
    if (!results.isEmpty()) {
      results.remove(results.size() - 1);
      results.set(0, results.remove(results.size() - 1));
    }
    ContentFilterResult where =
        new ContentFilterResult(results.toArray(ContentFilterElementResult[]::new), null);
    return ExtensionObject.encode(
        encoding, new EventFilterResult(all.getSelectClauseResults(), null, where));
  }

  private ContentFilterElement element(FilterOperator operator, FilterOperand... operands) {
    return new ContentFilterElement(
        operator,
        Arrays.stream(operands)
            .map(operand -> ExtensionObject.encode(encoding, operand))
            .toArray(ExtensionObject[]::new));
  }
}
