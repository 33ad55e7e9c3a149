package org.naphthatwin.server.internal.opcua;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.ChannelPromise;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.messages.ErrorMessage;
import org.eclipse.milo.opcua.stack.core.channel.messages.TcpMessageDecoder;
import org.eclipse.milo.opcua.stack.transport.server.tcp.RateLimitingHandler;

/**
 * Stands first on each connection. It limits how many are open, where Milo's own guard limits how
 * fast they come and so turns away a SCADA host that reconnects all its clients at once.
 */
@ChannelHandler.Sharable
final class ConnectionGuard extends ChannelDuplexHandler {
  private static final int ERROR_MESSAGE = 'E' << 16 | 'R' << 8 | 'R';

  private final RefusalLog log;
  private final Map<Channel, String> open = new HashMap<>();

  ConnectionGuard(RefusalLog log) {
    this.log = log;
  }

  void install(ChannelPipeline pipeline) {
    pipeline.remove(RateLimitingHandler.class);
    pipeline.addFirst(
        new IdleStateHandler(Limits.IDLE_CONNECTION.toSeconds(), 0, 0, TimeUnit.SECONDS), this);
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    String address = address(context);
    if (admit(context.channel(), address)) {
      context.fireChannelActive();
    } else {
      log.refused("a connection from " + address, "too many connections are open");
      var unused = context.close();
    }
  }

  private synchronized boolean admit(Channel channel, String address) {
    if (open.size() >= Limits.CONNECTIONS
        || Collections.frequency(open.values(), address) >= Limits.CONNECTIONS_AN_ADDRESS) {
      return false;
    }
    open.put(channel, address);
    return true;
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    synchronized (this) {
      open.remove(context.channel());
    }
    context.fireChannelInactive();
  }

  /** Takes no more requests from a client that does not read its answers. */
  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    context.channel().config().setAutoRead(context.channel().isWritable());
    context.fireChannelWritabilityChanged();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof IdleStateEvent) {
      var unused = context.close();
    } else {
      context.fireUserEventTriggered(event);
    }
  }

  /** Milo tells the client why it ends a connection, but not the log. */
  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (message instanceof ByteBuf bytes
        && bytes.isReadable(3)
        && bytes.getMedium(bytes.readerIndex()) == ERROR_MESSAGE) {
      log.refused("a connection from " + address(context), reason(bytes));
    }
    var unused = context.write(message, promise);
  }

  private static String reason(ByteBuf message) {
    try {
      ErrorMessage error = TcpMessageDecoder.decodeError(message.duplicate());
      return RefusalLog.name(error.getError()) + " (" + error.getReason() + ")";
    } catch (UaException e) {
      return "a protocol error";
    }
  }

  private static String address(ChannelHandlerContext context) {
    return context.channel().remoteAddress() instanceof InetSocketAddress remote
        ? remote.getAddress().getHostAddress()
        : "an unknown address";
  }
}
