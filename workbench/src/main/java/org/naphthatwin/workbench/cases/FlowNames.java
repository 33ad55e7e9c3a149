package org.naphthatwin.workbench.cases;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variables;

/** Reads the name of a species' flow as a user types it: in any spelling, or for a lump. */
final class FlowNames {
  private static final String ANY = "?";

  /** The stream, and the text that stands where a species' id would. */
  record Typed(Owner stream, String species) {}

  private final Map<String, Owner> byPrefix = new LinkedHashMap<>();

  FlowNames(Variables variables) {
    for (Owner stream : variables.streamsWithFlows()) {
      String name = Meaning.of(stream, Kind.SPECIES_FLOW, ANY).name();
      byPrefix.put(name.substring(0, name.indexOf(ANY)), stream);
    }
  }

  Optional<Typed> parse(String name) {
    for (Map.Entry<String, Owner> stream : byPrefix.entrySet()) {
      if (name.startsWith(stream.getKey())) {
        return Optional.of(new Typed(stream.getValue(), name.substring(stream.getKey().length())));
      }
    }
    return Optional.empty();
  }
}
