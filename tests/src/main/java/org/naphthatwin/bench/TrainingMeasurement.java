package org.naphthatwin.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.naphthatwin.tests.opcua.ChildProcess;
import org.naphthatwin.tests.opcua.ScratchFolder;
import org.naphthatwin.tests.opcua.UaClient;
import org.naphthatwin.tests.opcua.UaWatch;
import org.naphthatwin.tests.web.Pages;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;

/**
 * The time to the page's first view, and the speed that {@code lead-lag --train} holds when asked
 * for 1,000 times real time, with Chromium and ten OPC UA clients attached.
 */
public final class TrainingMeasurement {
  private static final String PASSWORD = "correct horse battery";
  private static final int LOADS = 6;
  private static final int CLIENTS = 10;
  private static final double PUBLISHING_MILLIS = 100;
  private static final long WINDOW_MILLIS = 10_000;

  private TrainingMeasurement() {}

  public static void main(String[] args) throws Exception {
    ExecutorService readers = Executors.newFixedThreadPool(CLIENTS);
    try (ScratchFolder state = new ScratchFolder()) {
      new Users(state.path()).add("teacher", Role.INSTRUCTOR, PASSWORD);
      String[] serve = {
        "serve", "lead-lag", "--train", "--port=0", "--http-port=0", "--state=" + state.path()
      };
      try (ChildProcess server = ChildProcess.ntwin(ChildProcess.LAUNCHER_JVM, serve)) {
        measure(server, readers);
      }
    } finally {
      readers.shutdownNow();
    }
  }

  private static void measure(ChildProcess server, ExecutorService readers) throws Exception {
    String url = server.await("opc\\.tcp://\\S+");
    try (ChildProcess browser = Pages.script("watch.mjs", Pages.urlOf(server), "" + LOADS)) {
      List<String> views = new ArrayList<>();
      for (int i = 0; i < LOADS; i++) {
        views.add(browser.await("(?<=first view )\\d+"));
      }
      System.out.println("first view with an empty cache, from a new server on: " + views + " ms");
      measureSpeed(server, url, readers);
      browser.send("");
      System.out.println("browser console: " + browser.await("complaints \\d+"));
    }
  }

  private static void measureSpeed(ChildProcess server, String url, ExecutorService readers)
      throws Exception {
    try (UaClient teacher = UaClient.login(url, "teacher", PASSWORD)) {
      LongAdder notifications = new LongAdder();
      List<String> ids =
          teacher.tree(NodeIds.ObjectsFolder).keySet().stream()
              .filter(id -> id.matches("Plant\\..+|Control\\..+\\.(PV|SP|OP)|Model\\.product\\..+"))
              .toList();
      for (int i = 0; i < CLIENTS; i++) {
        UaWatch watch = UaClient.anonymous(url).watch(PUBLISHING_MILLIS);
        watch.values(ids, PUBLISHING_MILLIS, 1);
        readers.execute(() -> count(watch, notifications));
      }
      System.out.println(CLIENTS + " clients with " + ids.size() + " items each");

      teacher.write("Simulator.Speed", 1000.0);
      window("warming up", teacher, server, notifications);
      window("at design conditions", teacher, server, notifications);
      teacher.write("Simulator.NewFault", "{kind: benzene-surge, size: 1 %, ramp: 2 h}");
      teacher.write("Control.inlet.SP", 150.0);
      window("through an upset", teacher, server, notifications);
      teacher.write("Trip.Active", true);
      window("after a trip", teacher, server, notifications);
    }
  }

  private static void window(
      String name, UaClient teacher, ChildProcess server, LongAdder notifications)
      throws Exception {
    notifications.reset();
    Duration cpu = server.cpuTime();
    double simulated = teacher.number("Simulator.Time");
    long start = System.nanoTime();
    Thread.sleep(WINDOW_MILLIS);
    simulated = teacher.number("Simulator.Time") - simulated;
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f times real time, %.0f notifications a second, server at %.2f of a core%n",
        name,
        simulated / seconds,
        notifications.sum() / seconds,
        server.cpuTime().minus(cpu).toMillis() / 1e3 / seconds);
  }

  private static void count(UaWatch watch, LongAdder notifications) {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        watch.nextUpdate();
        notifications.increment();
      }
    } catch (UaException e) {
      // The server has been stopped; any earlier loss shows in the rate of notifications.
    }
  }
}
