package org.naphthatwin.server.internal.opcua.plant;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePath;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathResult;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathTarget;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePath;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePathElement;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/**
 * The services of one session that read, each kept within the server's operation limits. A server
 * that refuses a call for its size, having stated no such limit, gets smaller ones.
 */
final class PlantSession implements AutoCloseable {
  private static final int MOST_A_CALL = 100;

  /** The services that a server may limit, with the nodes that state their limits. */
  @SuppressWarnings("ImmutableEnumChecker") // A NodeId is immutable.
  private enum Service {
    READ(NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead),
    MONITOR(NodeIds.Server_ServerCapabilities_OperationLimits_MaxMonitoredItemsPerCall),
    BROWSE(NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerBrowse),
    TRANSLATE(
        NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerTranslateBrowsePathsToNodeIds);

    private final NodeId limit;

    Service(NodeId limit) {
      this.limit = limit;
    }
  }

  final OpcUaClient client;
  final PlantClock clock = new PlantClock();
  private final Map<Service, Integer> limits = new ConcurrentHashMap<>();

  private PlantSession(OpcUaClient client) {
    this.client = client;
  }

  static PlantSession open(PlantDialer dialer, String url)
      throws LinkException, InterruptedException {
    PlantSession session = new PlantSession(dialer.dial(url));
    try {
      for (Service service : Service.values()) {
        if (session.read(service.limit).value().value() instanceof Number most
            && most.longValue() > 0) {
          session.limits.put(service, (int) Math.min(most.longValue(), MOST_A_CALL));
        }
      }
      session.readNamespaces();
      session.readClock();
      return session;
    } catch (LinkException | InterruptedException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  void readNamespaces() throws LinkException, InterruptedException {
    LinkException.await(client.readNamespaceTableAsync(), PlantDialer.REQUEST_LIMIT);
  }

  /** Compares the server's clock with ours, and gives what it showed. */
  Variant readClock() throws LinkException, InterruptedException {
    Instant asked = Instant.now();
    Variant shown = read(NodeIds.Server_ServerStatus_CurrentTime).value();
    if (shown.value() instanceof DateTime time && time.getUtcTime() > 0) {
      clock.compare(time.getJavaInstant(), asked, Instant.now());
    }
    return shown;
  }

  DataValue read(NodeId node) throws LinkException, InterruptedException {
    return read(List.of(node)).get(0);
  }

  /** Fresh values, not those of the server's cache. */
  List<DataValue> read(List<NodeId> nodes) throws LinkException, InterruptedException {
    return read(nodes, AttributeId.Value);
  }

  List<DataValue> read(List<NodeId> nodes, AttributeId attribute)
      throws LinkException, InterruptedException {
    return inParts(
        Service.READ,
        nodes.stream().map(node -> attribute(node, attribute)).toList(),
        part ->
            client
                .readAsync(0, TimestampsToReturn.Both, part)
                .thenApply(answer -> Lists.ofNullable(answer.getResults())));
  }

  static ReadValueId attribute(NodeId node, AttributeId attribute) {
    return new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE);
  }

  List<MonitoredItemCreateResult> monitor(
      UInteger subscription, List<MonitoredItemCreateRequest> items)
      throws LinkException, InterruptedException {
    return inParts(
        Service.MONITOR,
        items,
        part ->
            client
                .createMonitoredItemsAsync(subscription, TimestampsToReturn.Both, part)
                .thenApply(answer -> Lists.ofNullable(answer.getResults())));
  }

  void unmonitor(UInteger subscription, List<UInteger> items)
      throws LinkException, InterruptedException {
    inParts(
        Service.MONITOR,
        items,
        part ->
            client
                .deleteMonitoredItemsAsync(subscription, part)
                .thenApply(answer -> Lists.ofNullable(answer.getResults())));
  }

  /** The first page of each node's child objects and variables. */
  List<BrowseResult> browse(List<NodeId> parents) throws LinkException, InterruptedException {
    UInteger classes = uint(NodeClass.Object.getValue() | NodeClass.Variable.getValue());
    return inParts(
        Service.BROWSE,
        parents.stream()
            .map(
                parent ->
                    new BrowseDescription(
                        parent,
                        BrowseDirection.Forward,
                        NodeIds.HierarchicalReferences,
                        true,
                        classes,
                        uint(BrowseResultMask.All.getValue())))
            .toList(),
        client::browseAsync);
  }

  /** The EngineeringUnits of each node that states any. */
  Map<NodeId, EUInformation> units(List<NodeId> nodes) throws LinkException, InterruptedException {
    RelativePathElement[] step = {
      new RelativePathElement(
          NodeIds.HasProperty, false, true, new QualifiedName(0, "EngineeringUnits"))
    };
    List<BrowsePathResult> paths;
    try {
      paths =
          inParts(
              Service.TRANSLATE,
              nodes.stream().map(node -> new BrowsePath(node, new RelativePath(step))).toList(),
              part ->
                  client
                      .translateBrowsePathsAsync(part)
                      .thenApply(answer -> Lists.ofNullable(answer.getResults())));
    } catch (LinkException e) {
      if (e.isUnsupported()) {
        return Map.of();
      }
      throw e;
    }
    List<NodeId> owners = new ArrayList<>();
    List<NodeId> properties = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      for (BrowsePathTarget target : Lists.ofNullable(paths.get(i).getTargets())) {
        owners.add(nodes.get(i));
        properties.add(
            target.getTargetId().toNodeId(client.getNamespaceTable()).orElse(NodeId.NULL_VALUE));
      }
    }
    Map<NodeId, EUInformation> units = new HashMap<>();
    List<DataValue> values = read(properties);
    for (int i = 0; i < owners.size(); i++) {
      if (values.get(i).value().value() instanceof ExtensionObject encoded
          && decode(encoded) instanceof EUInformation unit) {
        units.put(owners.get(i), unit);
      }
    }
    return units;
  }

  /** A structure, or null if it is empty or of a type that only the server knows. */
  @Nullable Object decode(@Nullable ExtensionObject encoded) {
    try {
      return encoded == null || encoded.isNull()
          ? null
          : encoded.decode(client.getStaticEncodingContext());
    } catch (UaSerializationException e) {
      return null;
    }
  }

  private <Q, A> List<A> inParts(
      Service service, List<Q> questions, Function<List<Q>, Future<List<A>>> call)
      throws LinkException, InterruptedException {
    List<A> answers = new ArrayList<>();
    while (answers.size() < questions.size()) {
      int size =
          Math.min(limits.getOrDefault(service, MOST_A_CALL), questions.size() - answers.size());
      try {
        List<Q> part = questions.subList(answers.size(), answers.size() + size);
        List<A> answered = LinkException.await(call.apply(part), PlantDialer.REQUEST_LIMIT);
        if (answered.size() != size) {
          throw new LinkException("the server did not answer for each tag");
        }
        answers.addAll(answered);
      } catch (LinkException e) {
        if (!e.isTooLarge() || size == 1) {
          throw e;
        }
        limits.put(service, size / 2);
      }
    }
    return answers;
  }

  @Override
  public void close() {
    PlantDialer.hangUp(client);
  }
}
