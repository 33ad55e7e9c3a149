package org.naphthatwin.server.internal.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AddressSpaceManager;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.model.objects.ServerCapabilitiesTypeNode;
import org.eclipse.milo.opcua.sdk.server.model.objects.ServerTypeNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.server.internal.opcua.space.TwinNamespace;

/** Makes the Server object claim what this server does, where Milo's claims more. */
final class Capabilities {
  private static final String PROFILE = "http://opcfoundation.org/UA-Profile/Server/";
  private static final List<String> SERVED =
      List.of(
          "MicroEmbeddedDevice2017",
          "StandardDataChangeSubscription2017",
          "DataAccess",
          "Methods",
          "StandardEventSubscription",
          "HistoricalRawData");

  /** Objects whose methods Milo lists and nobody implements. */
  private static final List<NodeId> UNSERVED =
      List.of(NodeIds.ServerConfiguration, NodeIds.PublishSubscribe);

  private Capabilities() {}

  static void state(OpcUaServer server) {
    AddressSpaceManager space = server.getAddressSpaceManager();
    ServerTypeNode object = (ServerTypeNode) space.getManagedNode(NodeIds.Server).orElseThrow();
    object.setAuditing(true);
    ServerCapabilitiesTypeNode capabilities = object.getServerCapabilitiesNode();
    capabilities.setServerProfileArray(SERVED.stream().map(PROFILE::concat).toArray(String[]::new));
    capabilities.setMaxMonitoredItemsQueueSize(uint(TwinNamespace.LONGEST_QUEUE));
    for (NodeId id : UNSERVED) {
      object.removeReference(
          new Reference(NodeIds.Server, NodeIds.HasComponent, id.expanded(), true));
    }
  }
}
