package org.naphthatwin.tests.opcua;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** One of the node-opcua programs in tests/node, which answers requests in JSON. */
public final class NodePeer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path FOLDER =
      Path.of(System.getProperty("ntwin.root", "."), "tests", "node");

  private final ChildProcess process;

  private NodePeer(String script) throws IOException {
    process = new ChildProcess(new ProcessBuilder("node", FOLDER.resolve(script).toString()));
  }

  public static boolean isInstalled() {
    return Files.isDirectory(FOLDER.resolve("node_modules/node-opcua"));
  }

  public static NodePeer client() throws IOException {
    return new NodePeer("client.js");
  }

  public static NodePeer controlSystem() throws IOException {
    return new NodePeer("control-system.js");
  }

  public ChildProcess process() {
    return process;
  }

  /** Runs an operation, whose arguments are given as name, value, name, value. */
  public JsonNode ask(String operation, Object... arguments)
      throws IOException, InterruptedException {
    Map<Object, Object> request = new HashMap<>(Map.of("op", operation));
    for (int i = 0; i < arguments.length; i += 2) {
      request.put(arguments[i], arguments[i + 1]);
    }
    process.send(JSON.writeValueAsString(request));
    JsonNode answer = JSON.readTree(process.nextLine());
    if (answer.has("error")) {
      throw new IOException(operation + ": " + answer.get("error").asText());
    }
    return answer.get("result");
  }

  @Override
  public void close() {
    process.close();
  }
}
