package org.naphthatwin.server.internal.opcua.space;

import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultMonitoredItemServiceSet;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifyMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyResult;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** Milo's services for monitored items, with {@link EventFilters} around them. */
final class MonitoredItemServices extends DefaultMonitoredItemServiceSet {
  private final EventFilters filters;

  MonitoredItemServices(OpcUaServer server) {
    super(server);
    filters = new EventFilters(server.getStaticEncodingContext());
  }

  @Override
  public CreateMonitoredItemsResponse onCreateMonitoredItems(
      ServiceRequestContext context, CreateMonitoredItemsRequest request) throws UaException {
    MonitoredItemCreateRequest[] items =
        Lists.ofNullable(request.getItemsToCreate()).stream()
            .map(
                item ->
                    new MonitoredItemCreateRequest(
                        item.getItemToMonitor(),
                        item.getMonitoringMode(),
                        filters.mend(item.getRequestedParameters())))
            .toArray(MonitoredItemCreateRequest[]::new);
    CreateMonitoredItemsResponse response =
        super.onCreateMonitoredItems(
            context,
            new CreateMonitoredItemsRequest(
                request.getRequestHeader(),
                request.getSubscriptionId(),
                request.getTimestampsToReturn(),
                items));
    return new CreateMonitoredItemsResponse(
        response.getResponseHeader(),
        Lists.ofNullable(response.getResults()).stream()
            .map(
                made ->
                    new MonitoredItemCreateResult(
                        made.getStatusCode(),
                        made.getMonitoredItemId(),
                        made.getRevisedSamplingInterval(),
                        made.getRevisedQueueSize(),
                        filters.restore(made.getFilterResult())))
            .toArray(MonitoredItemCreateResult[]::new),
        null);
  }

  @Override
  public ModifyMonitoredItemsResponse onModifyMonitoredItems(
      ServiceRequestContext context, ModifyMonitoredItemsRequest request) throws UaException {
    MonitoredItemModifyRequest[] items =
        Lists.ofNullable(request.getItemsToModify()).stream()
            .map(
                item ->
                    new MonitoredItemModifyRequest(
                        item.getMonitoredItemId(), filters.mend(item.getRequestedParameters())))
            .toArray(MonitoredItemModifyRequest[]::new);
    ModifyMonitoredItemsResponse response =
        super.onModifyMonitoredItems(
            context,
            new ModifyMonitoredItemsRequest(
                request.getRequestHeader(),
                request.getSubscriptionId(),
                request.getTimestampsToReturn(),
                items));
    return new ModifyMonitoredItemsResponse(
        response.getResponseHeader(),
        Lists.ofNullable(response.getResults()).stream()
            .map(
                changed ->
                    new MonitoredItemModifyResult(
                        changed.getStatusCode(),
                        changed.getRevisedSamplingInterval(),
                        changed.getRevisedQueueSize(),
                        filters.restore(changed.getFilterResult())))
            .toArray(MonitoredItemModifyResult[]::new),
        null);
  }
}
