package org.naphthatwin.cli.internal.serve;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/**
 * Turns Ctrl-C and a service manager's stop into an ordinary end, with status 0, which a shutdown
 * hook cannot give. It reaches sun.misc.Signal by reflection, since naming it is a warning.
 */
final class StopSignal implements AutoCloseable {
  private final CountDownLatch received = new CountDownLatch(1);
  private final Map<Object, Object> replaced = new LinkedHashMap<>();
  private final Method handle;

  StopSignal() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      handle = signal.getMethod("handle", signal, handler);
      MethodHandle countDown =
          MethodHandles.lookup().bind(received, "countDown", MethodType.methodType(void.class));
      Object listener =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(countDown, 0, signal));
      for (String name : List.of("INT", "TERM", "HUP")) {
        try {
          Object one = signal.getConstructor(String.class).newInstance(name);
          replaced.put(one, handle.invoke(null, one, listener));
        } catch (InvocationTargetException notOnThisSystem) {
          // Windows has no HUP.
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java runtime lacks the module jdk.unsupported", e);
    }
  }

  /** Waits for a signal. A second one then ends the process at once. */
  void await() throws InterruptedException {
    received.await();
    close();
  }

  @Override
  public void close() {
    try {
      for (Map.Entry<Object, Object> each : replaced.entrySet()) {
        handle.invoke(null, each.getKey(), each.getValue());
      }
      replaced.clear();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot put the signals' handlers back", e);
    }
  }
}
