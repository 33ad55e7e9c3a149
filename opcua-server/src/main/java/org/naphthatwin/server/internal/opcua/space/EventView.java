package org.naphthatwin.server.internal.opcua.space;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.nodes.ObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.model.objects.BaseEventTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;

/**
 * An event as Milo's filters read it. It is no part of the address space and makes a field's node
 * only when asked, where Milo's own events build a tree of some hundred nodes each.
 */
final class EventView extends BaseEventTypeNode {
  private final NodeId type;
  private final Map<String, Object> fields;

  /**
   * Makes a view.
   *
   * @param conditionId null-valued unless it tells the state of a condition
   * @param fields by their standard browse paths, such as {@code ActiveState/Id}
   */
  EventView(UaNodeContext context, NodeId conditionId, Map<String, Object> fields) {
    super(
        context,
        conditionId,
        QualifiedName.NULL_VALUE,
        LocalizedText.NULL_VALUE,
        LocalizedText.NULL_VALUE,
        uint(0),
        uint(0),
        null,
        null,
        null);
    this.fields = fields;
    type = (NodeId) requireNonNull(fields.get("EventType"));
  }

  @Override
  public ObjectTypeNode getTypeDefinitionNode() {
    return (ObjectTypeNode) getManagedNode(type).orElseThrow();
  }

  @Override
  public Optional<UaNode> findNode(
      QualifiedName name, Predicate<UaNode> anyNode, Predicate<Reference> anyReference) {
    return field("", name);
  }

  private Optional<UaNode> field(String above, QualifiedName name) {
    String path = above + name.name();
    Object value = name.namespaceIndex().intValue() == 0 ? fields.get(path) : null;
    return value == null ? Optional.empty() : Optional.of(new Field(path, name, value));
  }

  private final class Field extends UaVariableNode {
    private final String path;

    Field(String path, QualifiedName name, Object value) {
      super(
          EventView.this.getNodeContext(),
          NodeId.NULL_VALUE,
          name,
          LocalizedText.NULL_VALUE,
          LocalizedText.NULL_VALUE,
          uint(0),
          uint(0));
      this.path = path;
      setValue(DataValue.valueOnly(new Variant(value)));
    }

    @Override
    public Optional<UaNode> findNode(
        QualifiedName name, Predicate<UaNode> anyNode, Predicate<Reference> anyReference) {
      return field(path + "/", name);
    }
  }
}
