package org.naphthatwin.tests.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.tests.opcua.ChildProcess;

/** Points the browser scripts of tests/node/web at a server. */
public final class Pages {
  private Pages() {}

  /** Waits for a starting server to print the address of its page. */
  public static String urlOf(ChildProcess server) throws InterruptedException {
    return server.await("http://127\\.0\\.0\\.1:\\d+/");
  }

  public static ChildProcess script(String name, String... arguments) throws IOException {
    Path file = Path.of(System.getProperty("ntwin.root", "."), "tests", "node", "web", name);
    List<String> command = new ArrayList<>(List.of("node", file.toString()));
    command.addAll(List.of(arguments));
    return new ChildProcess(new ProcessBuilder(command));
  }
}
