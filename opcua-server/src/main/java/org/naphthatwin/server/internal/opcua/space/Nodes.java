package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNodeContext;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaObjectTypeNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilter;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilterContext;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.Role;

/**
 * Makes the nodes of one plant, and remembers which of them need a role to be seen. It alone knows
 * the prefix that turns the id of a point, a command or an alarm into a NodeId.
 */
final class Nodes {
  private final UaNodeContext context;
  private final UShort namespace;
  private final Callers callers;
  private final String prefix;
  private final NodeId root;
  private final Map<NodeId, Role> restricted = new ConcurrentHashMap<>();

  /** For the top of the address space, which has no prefix. */
  Nodes(UaNodeContext context, UShort namespace, Callers callers) {
    this(context, namespace, callers, "", NodeIds.ObjectsFolder);
  }

  private Nodes(
      UaNodeContext context, UShort namespace, Callers callers, String prefix, NodeId root) {
    this.context = context;
    this.namespace = namespace;
    this.callers = callers;
    this.prefix = prefix;
    this.root = root;
  }

  /** For a plant of this name in a folder, of which lesser roles may see and do nothing. */
  Nodes under(NodeId folder, String name, Role least) {
    String path = folder.getIdentifier() + "." + name;
    return new Nodes(
        context, namespace, callers.atLeast(least), path + ".", new NodeId(namespace, path));
  }

  /** Whether a NodeId is the root, or has the prefix. */
  boolean covers(NodeId id) {
    return id.equals(root) || text(id).isPresent();
  }

  /** Makes the object of a plant that lies {@link #under} a folder. */
  void buildRoot(NodeId folder, String name) {
    object(root, name(name), "", NodeIds.FolderType);
    link(folder, NodeIds.Organizes, root);
    link(NodeIds.Server, NodeIds.HasNotifier, root);
  }

  UaNodeContext context() {
    return context;
  }

  Callers callers() {
    return callers;
  }

  /** Empty at the top. */
  String prefix() {
    return prefix;
  }

  /** The object that holds the plant's folders. */
  NodeId root() {
    return root;
  }

  /** The object that has all of the plant's events. */
  NodeId notifier() {
    return prefix.isEmpty() ? NodeIds.Server : root;
  }

  NodeId id(String text) {
    return new NodeId(namespace, prefix + text);
  }

  QualifiedName name(String text) {
    return new QualifiedName(namespace, text);
  }

  /** The text of a NodeId of this plant, without its prefix; empty for any other. */
  Optional<String> text(NodeId id) {
    return id.getNamespaceIndex().equals(namespace)
            && id.getIdentifier() instanceof String text
            && text.startsWith(prefix)
        ? Optional.of(text.substring(prefix.length()))
        : Optional.empty();
  }

  /** The id of a standard member. No point's id has a colon, so the two cannot clash. */
  NodeId memberId(NodeId parent, String name) {
    return new NodeId(namespace, parent.getIdentifier() + ":" + name);
  }

  boolean exists(NodeId id) {
    return context.getServer().getAddressSpaceManager().getManagedNode(id).isPresent();
  }

  UaObjectNode object(NodeId id, QualifiedName name, String description, NodeId type) {
    UaObjectNode node =
        new UaObjectNode(context, id, name, label(name), words(description), uint(0), uint(0));
    link(id, NodeIds.HasTypeDefinition, type);
    return add(node);
  }

  NodeId objectType(NodeId id, String name, String description) {
    add(
        new UaObjectTypeNode(
            context, id, name(name), words(name), words(description), uint(0), uint(0), false));
    link(NodeIds.BaseObjectType, NodeIds.HasSubtype, id);
    return id;
  }

  /** A read-only scalar. */
  UaVariableNode variable(NodeId id, QualifiedName name, NodeId type, NodeId dataType) {
    UaVariableNode node =
        new UaVariableNode(
            context, id, name, label(name), LocalizedText.NULL_VALUE, uint(0), uint(0));
    node.setDataType(dataType);
    node.setValueRank(ValueRanks.Scalar);
    node.setAccessLevel(AccessLevel.toValue(AccessLevel.CurrentRead));
    node.setUserAccessLevel(node.getAccessLevel());
    // One way only: the standard types would otherwise list thousands of instances.
    context
        .getNodeManager()
        .addReference(new Reference(id, NodeIds.HasTypeDefinition, type.expanded(), true));
    return add(node);
  }

  /** A constant property with a standard name, as visible as its parent. */
  UaVariableNode property(NodeId parent, String name, NodeId dataType, Object value) {
    NodeId id = memberId(parent, name);
    UaVariableNode node = variable(id, new QualifiedName(0, name), NodeIds.PropertyType, dataType);
    node.setValue(new DataValue(new Variant(value)));
    link(parent, NodeIds.HasProperty, id);
    restrict(id, roleToSee(parent));
    return node;
  }

  UaMethodNode method(NodeId id, QualifiedName name, String description, Role least) {
    UaMethodNode node =
        new UaMethodNode(
            context, id, name, label(name), words(description), uint(0), uint(0), true, true);
    compute(
        node,
        AttributeId.UserExecutable,
        session -> node.isExecutable() && callers.mayCall(session, least));
    return add(node);
  }

  /** Gives a method its InputArguments or OutputArguments. */
  void arguments(NodeId method, String property, List<Argument> arguments) {
    if (!arguments.isEmpty()) {
      UaVariableNode node =
          property(method, property, NodeIds.Argument, arguments.toArray(Argument[]::new));
      node.setValueRank(ValueRanks.OneDimension);
      node.setArrayDimensions(new UInteger[] {uint(arguments.size())});
    }
  }

  /** Works an attribute out on each read, for the session that reads. */
  static void compute(UaNode node, AttributeId computed, Function<Optional<Session>, ?> value) {
    node.getFilterChain()
        .addLast(
            new AttributeFilter() {
              @Override
              public @Nullable Object getAttribute(AttributeFilterContext chain, AttributeId id) {
                return id == computed ? value.apply(chain.getSession()) : chain.getAttribute(id);
              }
            });
  }

  void link(NodeId from, NodeId referenceType, NodeId to) {
    context
        .getNodeManager()
        .addReferences(
            new Reference(from, referenceType, to.expanded(), true), context.getNamespaceTable());
  }

  void restrict(NodeId id, Role least) {
    if (least != Role.VIEWER) {
      restricted.put(id, least);
    }
  }

  Role roleToSee(NodeId id) {
    return restricted.getOrDefault(id, Role.VIEWER);
  }

  boolean isVisible(NodeId id, Optional<Session> session) {
    return callers.has(session, roleToSee(id));
  }

  private <N extends UaNode> N add(N node) {
    if (context.getNodeManager().addNode(node).isPresent()) {
      throw new BadInputException(
          "two OPC UA nodes are both named " + node.getNodeId().getIdentifier());
    }

    return node;
  }

  private static LocalizedText label(QualifiedName name) {
    return LocalizedText.english(name.name());
  }

  private static LocalizedText words(String text) {
    return text.isEmpty() ? LocalizedText.NULL_VALUE : LocalizedText.english(text);
  }
}
