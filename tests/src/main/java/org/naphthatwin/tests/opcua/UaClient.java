package org.naphthatwin.tests.opcua;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePath;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathResult;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePath;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePathElement;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** Milo's client, with short forms of the services. A plain text id is one of our namespace. */
public final class UaClient implements AutoCloseable {
  private static final UInteger EVERY_DIAGNOSTIC = uint(0x3FF);

  private final OpcUaClient client;

  private UaClient(OpcUaClient client) {
    this.client = client;
  }

  public static UaClient anonymous(String url) throws UaException {
    return connect(url, SecurityPolicy.None, MessageSecurityMode.None, config -> {});
  }

  public static UaClient login(String url, String user, String password) throws UaException {
    return connect(
        url,
        SecurityPolicy.None,
        MessageSecurityMode.None,
        config -> config.setIdentityProvider(password(user, password)));
  }

  public static IdentityProvider password(String user, String password) {
    return new UsernameProvider(user, password, (chain, uri, hosts) -> {});
  }

  public static UaClient connect(
      String url,
      SecurityPolicy policy,
      MessageSecurityMode mode,
      Consumer<OpcUaClientConfigBuilder> configure)
      throws UaException {
    OpcUaClient client =
        OpcUaClient.create(
            url,
            offered ->
                offered.stream()
                    .filter(one -> policy.getUri().equals(one.getSecurityPolicyUri()))
                    .filter(one -> one.getSecurityMode() == mode)
                    .findFirst(),
            transport -> transport.setAcknowledgeTimeout(uint(60_000)),
            config ->
                configure.accept(
                    config
                        .setCertificateValidator((chain, uri, hosts) -> {})
                        .setKeepAliveTimeout(uint(60_000))));
    try {
      return new UaClient(client.connect());
    } catch (UaException e) {
      client.disconnect();
      throw e;
    }
  }

  public static NodeId id(String text) {
    return new NodeId(2, text);
  }

  /** The name of a status, without its info bits. */
  public static String name(StatusCode status) {
    return StatusCodes.lookup(status.value() & 0xFFFF0000L).map(names -> names[0]).orElse("Good");
  }

  public OpcUaClient milo() {
    return client;
  }

  public DataValue read(String id) throws UaException {
    return read(id(id), AttributeId.Value);
  }

  public DataValue read(NodeId id, AttributeId attribute) throws UaException {
    ReadValueId asked = new ReadValueId(id, attribute.uid(), null, QualifiedName.NULL_VALUE);
    return requireNonNull(client.read(0, TimestampsToReturn.Both, List.of(asked)).getResults())[0];
  }

  public double number(String id) throws UaException {
    return (Double) requireNonNull(read(id).value().value(), id + " has no value");
  }

  /** A value, with any structure decoded. */
  public @Nullable Object value(NodeId id) throws UaException {
    Object value = read(id, AttributeId.Value).value().value();
    if (value instanceof ExtensionObject[] structures) {
      return Arrays.stream(structures).map(this::decode).toList();
    }
    return value instanceof ExtensionObject structure ? decode(structure) : value;
  }

  public Object decode(ExtensionObject structure) {
    return structure.decode(client.getStaticEncodingContext());
  }

  public String write(String id, @Nullable Object value) throws UaException {
    return write(id(id), DataValue.valueOnly(new Variant(value)));
  }

  public String write(NodeId id, DataValue value) throws UaException {
    return name(client.writeValues(List.of(id), List.of(value)).get(0));
  }

  /** Calls a method such as {@code Simulator.Step} on the object that its id begins with. */
  public CallMethodResult call(String method, Object... arguments) throws UaException {
    return call(id(method.substring(0, method.lastIndexOf('.'))), id(method), arguments);
  }

  public CallMethodResult call(NodeId object, NodeId method, Object... arguments)
      throws UaException {
    return requireNonNull(send(object, method, arguments).getResults())[0];
  }

  /** A call that asks for diagnostics. */
  public CallResponse send(NodeId object, NodeId method, Object... arguments) throws UaException {
    Variant[] sent = Arrays.stream(arguments).map(Variant::new).toArray(Variant[]::new);
    NodeId token = client.getSession().getAuthenticationToken();
    RequestHeader header =
        new RequestHeader(
            token, DateTime.now(), uint(1), EVERY_DIAGNOSTIC, null, uint(60_000), null);
    CallMethodRequest[] calls = {new CallMethodRequest(object, method, sent)};
    return (CallResponse) client.sendRequest(new CallRequest(header, calls));
  }

  public List<ReferenceDescription> children(NodeId parent) throws UaException {
    BrowseResult result =
        client.browse(
            new BrowseDescription(
                parent,
                BrowseDirection.Forward,
                NodeIds.HierarchicalReferences,
                true,
                uint(0),
                uint(BrowseResultMask.All.getValue())));
    return Lists.ofNullable(result.getReferences());
  }

  /** Every node of our namespace that browsing reaches from here, by its id. */
  public Map<String, ReferenceDescription> tree(NodeId top) throws UaException {
    Map<String, ReferenceDescription> found = new LinkedHashMap<>();
    for (ReferenceDescription child : children(top)) {
      NodeId id = local(child.getNodeId());
      if (id.getNamespaceIndex().intValue() == 2) {
        found.put(id.getIdentifier().toString(), child);
        if (child.getNodeClass() != NodeClass.Variable) {
          found.putAll(tree(id));
        }
      }
    }
    return found;
  }

  /** The node at the end of a path of browse names such as {@code 2:Model}, if there is one. */
  public Optional<NodeId> follow(NodeId start, String... names) throws UaException {
    RelativePathElement[] steps =
        Arrays.stream(names)
            .map(QualifiedName::parse)
            .map(name -> new RelativePathElement(NodeIds.HierarchicalReferences, false, true, name))
            .toArray(RelativePathElement[]::new);
    BrowsePath path = new BrowsePath(start, new RelativePath(steps));
    BrowsePathResult result =
        requireNonNull(client.translateBrowsePaths(List.of(path)).getResults())[0];
    return Lists.ofNullable(result.getTargets()).stream()
        .map(target -> local(target.getTargetId()))
        .findFirst();
  }

  public NodeId local(ExpandedNodeId id) {
    return id.toNodeId(client.getNamespaceTable()).orElseThrow();
  }

  /** The session's one subscription. */
  public UaWatch watch(double publishingMillis) throws UaException {
    return new UaWatch(client, publishingMillis);
  }

  @Override
  public void close() throws UaException {
    client.disconnect();
  }
}
