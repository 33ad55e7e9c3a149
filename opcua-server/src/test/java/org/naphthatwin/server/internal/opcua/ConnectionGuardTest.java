package org.naphthatwin.server.internal.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.transport.server.tcp.RateLimitingHandler;
import org.junit.jupiter.api.Test;

/** Milo's limit of four connections a second spares loopback, so these come on paper from afar. */
class ConnectionGuardTest {
  private final ConnectionGuard guard = new ConnectionGuard(new RefusalLog());

  @Test
  void aHostMayReconnectAllItsClientsAtOnceUpToTheLimit() throws Exception {
    List<Channel> fromScada = new ArrayList<>();
    for (int i = 0; i < Limits.CONNECTIONS_AN_ADDRESS; i++) {
      fromScada.add(connect("192.0.2.1"));
    }

    assertThat(fromScada).allMatch(Channel::isOpen);
    assertThat(connect("192.0.2.1").isOpen()).isFalse();
    assertThat(connect("192.0.2.2").isOpen()).isTrue();
    fromScada.get(0).close().sync();
    assertThat(connect("192.0.2.1").isOpen()).isTrue();
  }

  @Test
  void aClientThatDoesNotReadIsNotReadFrom() throws Exception {
    EmbeddedChannel channel = connect("192.0.2.1");

    var unused = channel.write(Unpooled.wrappedBuffer(new byte[1 << 20]));
    assertThat(channel.config().isAutoRead()).isFalse();

    channel.flush();
    assertThat(channel.config().isAutoRead()).isTrue();
  }

  private EmbeddedChannel connect(String address) throws Exception {
    SocketAddress remote = new InetSocketAddress(OpcUaSettings.bindAddress(address), 50_000);
    EmbeddedChannel channel =
        new EmbeddedChannel(false, false) {
          @Override
          protected SocketAddress remoteAddress0() {
            return remote;
          }
        };
    channel.pipeline().addLast(RateLimitingHandler.getInstance());
    guard.install(channel.pipeline());
    channel.register();
    return channel;
  }
}
