package org.naphthatwin.server.internal.opcua;

import java.net.InetSocketAddress;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.transport.server.OpcServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.ServerApplicationContext;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** The one socket. Milo would bind each endpoint where it is advertised, and only warn if not. */
final class Listener implements OpcServerTransport {
  private final OpcUaSettings settings;
  private final OpcTcpServerTransport transport;

  Listener(OpcUaSettings settings, RefusalLog log) {
    this.settings = settings;
    transport =
        new OpcTcpServerTransport(
            OpcTcpServerTransportConfig.newBuilder()
                .setChannelPipelineCustomizer(new ConnectionGuard(log)::install)
                .build());
  }

  /** Opens the port, or says why it cannot. */
  void open(OpcUaServer server) {
    try {
      transport.bind(
          server.getApplicationContext(), new InetSocketAddress(settings.bind(), settings.port()));
    } catch (Exception e) {
      throw settings.cannotListen(e);
    }
  }

  /** Does nothing, so that the port stays shut until {@link #open}. */
  @Override
  public void bind(ServerApplicationContext application, InetSocketAddress advertised) {}

  @Override
  public void unbind() {
    transport.unbind();
  }
}
