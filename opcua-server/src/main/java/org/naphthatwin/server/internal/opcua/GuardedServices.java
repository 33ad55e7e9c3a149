package org.naphthatwin.server.internal.opcua;

import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.ServiceSets;
import org.eclipse.milo.opcua.sdk.server.servicesets.SessionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.SubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSessionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** Milo's services, with refused sessions logged and waiting Publish requests bounded. */
final class GuardedServices implements ServiceSets {
  private final RefusalLog log;

  GuardedServices(RefusalLog log) {
    this.log = log;
  }

  @Override
  public SessionServiceSet createSessionServiceSet(OpcUaServer server) {
    return new DefaultSessionServiceSet(server) {
      @Override
      public CreateSessionResponse onCreateSession(
          ServiceRequestContext context, CreateSessionRequest request) throws UaException {
        try {
          return super.onCreateSession(context, request);
        } catch (UaException e) {
          throw logged(context, e);
        }
      }

      @Override
      public ActivateSessionResponse onActivateSession(
          ServiceRequestContext context, ActivateSessionRequest request) throws UaException {
        try {
          return super.onActivateSession(context, request);
        } catch (UaException e) {
          throw logged(context, e);
        }
      }
    };
  }

  @Override
  public SubscriptionServiceSet createSubscriptionServiceSet(OpcUaServer server) {
    return new DefaultSubscriptionServiceSet(server) {
      @Override
      public CompletableFuture<PublishResponse> onPublish(
          ServiceRequestContext context, PublishRequest request) {
        try {
          PublishQueue waiting =
              server
                  .getSessionManager()
                  .getSession(context, request.getRequestHeader())
                  .getSubscriptionManager()
                  .getPublishQueue();
          // Part 4 has the oldest request give way.
          PublishQueue.PendingPublish oldest =
              waiting.size() >= Limits.PUBLISH_REQUESTS_A_SESSION ? waiting.poll() : null;
          if (oldest != null) {
            oldest.responseFuture.completeExceptionally(
                new UaException(StatusCodes.Bad_TooManyPublishRequests));
          }
          return super.onPublish(context, request);
        } catch (UaException e) {
          return CompletableFuture.failedFuture(e);
        }
      }
    };
  }

  private UaException logged(ServiceRequestContext context, UaException refusal) {
    log.refused(
        "a session from " + context.clientAddress().getHostAddress(),
        RefusalLog.name(refusal.getStatusCode()) + " (" + refusal.getMessage() + ")");
    return refusal;
  }
}
