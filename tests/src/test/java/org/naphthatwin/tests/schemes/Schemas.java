package org.naphthatwin.tests.schemes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.util.List;
import org.naphthatwin.cli.internal.schema.CaseSchema;
import org.naphthatwin.input.internal.Node;

/** Checks cases as an editor does, with a validator that is not ours. */
public final class Schemas {
  private final JsonSchema schema =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(CaseSchema.json());

  public List<String> faults(Node root) {
    return schema.validate(json(root)).stream().map(ValidationMessage::getMessage).toList();
  }

  /** Types the values as YAML 1.2 does. */
  private static JsonNode json(Node node) {
    JsonNodeFactory make = JsonNodeFactory.instance;
    if (node.isMap()) {
      ObjectNode map = make.objectNode();
      node.entries().forEach((key, value) -> map.set(key, json(value)));
      return map;
    }
    if (node.isList()) {
      ArrayNode list = make.arrayNode();
      node.items().forEach(item -> list.add(json(item)));
      return list;
    }
    if (node.measure().filter(measure -> measure.unit().isEmpty()).isPresent()) {
      return make.numberNode(node.number());
    }
    return node.text().matches("true|false")
        ? make.booleanNode(node.flag())
        : make.textNode(node.text());
  }
}
