package org.naphthatwin.server.internal.opcua.space;

import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SimpleAddressSpaceFilter;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/** Claims our own nodes, every event item, and the setting of every item's limits. */
final class ItemClaim extends SimpleAddressSpaceFilter {
  private final UShort namespace;

  ItemClaim(UShort namespace) {
    this.namespace = namespace;
  }

  @Override
  protected boolean filterNode(NodeId id) {
    return id.getNamespaceIndex().equals(namespace);
  }

  @Override
  protected boolean filterMonitoredItem(NodeId id) {
    return filterNode(id);
  }

  @Override
  public boolean filterOnCreateDataItem(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnModifyDataItem(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnCreateEventItem(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnModifyEventItem(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnEventItemsCreated(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnEventItemsModified(OpcUaServer server, ReadValueId item) {
    return true;
  }

  @Override
  public boolean filterOnEventItemsDeleted(OpcUaServer server, ReadValueId item) {
    return true;
  }
}
