package org.naphthatwin.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.cli.Main;

@ExtendWith(NodeInstalled.class)
class NodeSetTest {
  private static final Path SCHEMA =
      Path.of(
          System.getProperty("ntwin.root", "."),
          "tests/node/node_modules/node-opcua-nodesets/nodesets/UANodeSet.xsd");

  @Test
  void theFileFitsTheOfficialSchemaAndAnotherStackLoadsIt(@TempDir Path folder) throws Exception {
    StringWriter xml = new StringWriter();
    assertThat(
            Main.run(
                new PrintWriter(xml), new PrintWriter(new StringWriter()), "serve", "--nodeset"))
        .isZero();
    Path file = Files.writeString(folder.resolve("twin.NodeSet2.xml"), xml.toString());

    SchemaFactory.newDefaultInstance()
        .newSchema(SCHEMA.toFile())
        .newValidator()
        .validate(new StreamSource(file.toFile()));

    try (NodePeer tool = NodePeer.controlSystem()) {
      JsonNode found = tool.ask("loadNodeSet", "file", file.toString());
      assertThat(found.get("id").asText()).isEqualTo("Model.feed.T");
      assertThat(found.get("unit").asText()).isEqualTo("°C");
      assertThat(found.get("high").asDouble()).isEqualTo(400);
      assertThat(found.get("arguments").toString()).contains("names", "values");
      assertThat(found.get("alarmType").asText()).isEqualTo("AlarmConditionType");
    }
  }
}
