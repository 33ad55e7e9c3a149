package org.naphthatwin.cli.internal.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.cases.internal.CaseKeys;

/**
 * Writes declared keys as JSON Schema, in draft 7, which editors support best. It describes one
 * file, which may extend another: so no key is required, any key may be removed, and any map may
 * include a file. A schema cannot convert units, so an amount's bounds are only in its description.
 */
final class JsonSchema {
  private static final String NUMBER = "^ *[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)? *";
  private static final String REMOVED = "removed";
  private static final String INCLUDE = CaseKeys.INCLUDE.name();

  private final ObjectNode definitions = object();

  private JsonSchema() {
    // What an editor makes of "KEY: !remove".
    definitions.putObject(REMOVED).put("maxLength", 0).putArray("type").add("null").add("string");
    definitions.set(INCLUDE, key(CaseKeys.INCLUDE));
  }

  static String write(String title, Keys keys) {
    JsonSchema writer = new JsonSchema();
    ObjectNode root =
        object().put("$schema", "http://json-schema.org/draft-07/schema#").put("title", title);
    root.setAll(writer.form(keys));
    root.set("definitions", writer.definitions);
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  private ObjectNode key(Key key) {
    ObjectNode schema = object().put("description", key.help() + bounds(key.form()));
    Object usual = key.otherwise();
    if (usual instanceof Double si
        && key.form() instanceof Form.Amount amount
        && amount.quantity() != Quantity.DIMENSIONLESS) {
      schema.put("default", amount.quantity().show(si));
    } else if (usual != null && key.form() != Form.Plain.MEASURE && !usual.equals("")) {
      schema.putPOJO("default", usual);
    }
    return schema.setAll(removable(key.form()));
  }

  private ObjectNode removable(Form form) {
    ObjectNode schema = anyOf(form instanceof Form.Either either ? either.forms() : List.of(form));
    schema.withArrayProperty("anyOf").add(reference(REMOVED));
    return schema;
  }

  private ObjectNode form(Form form) {
    ObjectNode schema = object();
    if (form instanceof Keys keys) {
      ObjectNode properties = map(schema.put("type", "object").put("additionalProperties", false));
      keys.all().forEach(key -> properties.set(key.name(), key(key)));
    } else if (form instanceof Form.MapOf map) {
      map(schema.put("type", "object"));
      schema.set("additionalProperties", removable(map.value()));
    } else if (form instanceof Form.ListOf list) {
      schema.put("type", "array").set("items", form(list.item()));
    } else if (form instanceof Form.Either either) {
      return anyOf(either.forms());
    } else if (form instanceof Form.Words words) {
      words.words().forEach(schema.putArray("enum")::add);
    } else if (form instanceof Form.Whole whole) {
      schema.put("type", "integer").put("minimum", whole.least()).put("maximum", whole.most());
    } else if (form instanceof Form.Amount amount) {
      return amount(amount.quantity());
    } else {
      return plain((Form.Plain) form);
    }
    return schema;
  }

  private ObjectNode plain(Form.Plain form) {
    ObjectNode schema = object();
    switch (form) {
      case FLAG -> schema.put("type", "boolean");
      case TEXT -> schema.putArray("type").add("string").add("number").add("boolean");
      case MEASURE -> schema.put("pattern", NUMBER).putArray("type").add("string").add("number");
      case FOREIGN -> throw new IllegalStateException("no module has declared a section's keys");
    }
    return schema;
  }

  private ObjectNode amount(Quantity quantity) {
    String name = Node.word(quantity);
    String units =
        quantity.units().stream()
            .map(JsonSchema::spellings)
            .distinct()
            .collect(Collectors.joining("|", "(", ")"));
    ObjectNode definition = definitions.putObject(name);
    ArrayNode types = definition.putArray("type").add("string");
    if (quantity.isDimensionless()) {
      types.add("number");
    }
    definition.put("pattern", NUMBER + units + (quantity.isDimensionless() ? "?$" : "$"));
    definition.put(
        "patternErrorMessage",
        "Expected a number with a unit of " + quantity.expectedUnits() + ".");
    return reference(name);
  }

  /** A unit in either case of letters and with any spaces, as the reader takes it. */
  private static String spellings(Unit unit) {
    StringBuilder pattern = new StringBuilder();
    for (char c : unit.symbol().toCharArray()) {
      String forms =
          Character.isLetter(c)
              ? "" + Character.toLowerCase(c) + Character.toUpperCase(c)
              : c == '2' ? "2²" : c == '3' ? "3³" : "" + c;
      pattern.append('[').append(forms).append("] *");
    }
    return pattern.toString();
  }

  private static String bounds(Form form) {
    if (form instanceof Form.MapOf map) {
      return bounds(map.value());
    }
    return form instanceof Form.Amount amount
        ? " From "
            + amount.quantity().show(amount.least())
            + " to "
            + amount.quantity().show(amount.most())
            + "."
        : "";
  }

  private ObjectNode anyOf(List<Form> forms) {
    ObjectNode schema = object();
    ArrayNode options = schema.putArray("anyOf");
    forms.forEach(form -> options.add(form(form)));
    return schema;
  }

  /** Gives a map the property that every map has, and returns its properties. */
  private static ObjectNode map(ObjectNode schema) {
    return schema.putObject("properties").set(INCLUDE, reference(INCLUDE));
  }

  private static ObjectNode reference(String definition) {
    return object().put("$ref", "#/definitions/" + definition);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
