package org.naphthatwin.tests.schemes;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.naphthatwin.thermo.SpeciesLibrary;

/** A row of the reference columns that lie beside the checkout, and the case that states it. */
record ReferenceColumn(Map<String, String> cells) {
  static List<ReferenceColumn> all() throws IOException {
    Path file =
        Path.of(System.getProperty("ntwin.root", ".."), "../shared/reference/column-reference.csv");
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "skipped: no " + file);
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    List<ReferenceColumn> columns = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] values = line.split(",", -1);
      Map<String, String> cells = new LinkedHashMap<>();
      for (int c = 0; c < header.length; c++) {
        if (!values[c].isEmpty()) {
          cells.put(header[c], values[c]);
        }
      }
      columns.add(new ReferenceColumn(cells));
    }
    return columns;
  }

  static ReferenceColumn named(String name) throws IOException {
    return all().stream().filter(column -> column.name().equals(name)).findFirst().orElseThrow();
  }

  String name() {
    return cells.get("case");
  }

  double number(String heading) {
    return Double.parseDouble(cells.getOrDefault(heading, "0"));
  }

  boolean hasSide() {
    return cells.containsKey("side_stage");
  }

  List<String> species() {
    return cells.keySet().stream()
        .filter(heading -> heading.startsWith("f."))
        .map(heading -> heading.substring(2))
        .toList();
  }

  ReferenceColumn with(String heading, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(cells);
    changed.put(heading, value.toString());
    return new ReferenceColumn(changed);
  }

  String yaml() {
    return yaml(reflux() + ", " + distillate());
  }

  String reflux() {
    return "refluxRatio: " + cells.get("reflux_ratio");
  }

  String distillate() {
    return "distillate: " + cells.get("distillate_kg_s") + " kg/s";
  }

  String yaml(String specifications) {
    List<String> flows =
        species().stream().map(id -> id + ": " + cells.get("f." + id) + " mol/s").toList();
    String side =
        hasSide()
            ? "side: {stage: %s, flow: %s kg/s}, "
                .formatted(cells.get("side_stage"), cells.get("side_kg_s"))
            : "";
    String lower = hasSide() ? "side, bottoms" : "bottoms";
    return """
        format: 1
        name: column
        species: %s
        thermo: {%s}
        feed: {T: %s K, P: %s Pa, flows: {%s}}
        leaving: [%s]
        units:
          tower: {type: tower, to: [product, %s], stages: %s, feedStage: %s, condenser: %s,
            P: %s Pa, bottomP: %s Pa, %s%s}
        """
        .formatted(
            species(),
            cells.getOrDefault("thermo", "eos: PR, kij: none"),
            cells.get("feed_T_K"),
            cells.get("feed_P_Pa"),
            String.join(", ", flows),
            lower,
            lower,
            cells.get("stages"),
            cells.get("feed_stage"),
            cells.get("condenser"),
            cells.get("P_top_Pa"),
            cells.get("P_bottom_Pa"),
            side,
            specifications);
  }

  /**
   * Another column near this one. A wide change is up to 5 times in each species, 4 in reflux, 2 in
   * the draws' shares and the stages, 1.5 in pressure, and 50 K; a moderate one about half as much.
   */
  ReferenceColumn perturbed(Random random, boolean wide) {
    DoubleUnaryOperator within = most -> Math.pow(most, random.nextDouble(-1, 1));
    Map<String, String> changed = new LinkedHashMap<>(cells);
    for (String id : species()) {
      changed.put("f." + id, "" + number("f." + id) * within.applyAsDouble(wide ? 5 : 2));
    }
    double fed = new ReferenceColumn(changed).feedMass();
    double top = number("distillate_kg_s") / feedMass() * within.applyAsDouble(wide ? 2 : 1.3);
    double side = number("side_kg_s") / feedMass() * within.applyAsDouble(wide ? 2 : 1.3);
    double scale = fed * Math.min(1, 0.97 / (top + side));
    changed.put("distillate_kg_s", "" + top * scale);
    changed.put("reflux_ratio", "" + number("reflux_ratio") * within.applyAsDouble(wide ? 4 : 2));
    changed.put(
        "feed_T_K", "" + (number("feed_T_K") + random.nextDouble(-25, 25) * (wide ? 2 : 1)));
    double pressure = within.applyAsDouble(wide ? 1.5 : 1.25);
    for (String heading : List.of("P_top_Pa", "P_bottom_Pa", "feed_P_Pa")) {
      changed.put(heading, "" + number(heading) * pressure);
    }
    long stages = Math.round(number("stages") * within.applyAsDouble(wide ? 2 : 1.4));
    changed.put("stages", "" + stages);
    for (String heading : hasSide() ? List.of("feed_stage", "side_stage") : List.of("feed_stage")) {
      double place = number(heading) / number("stages") + random.nextDouble(-0.1, 0.1);
      changed.put(heading, "" + Math.max(2, Math.min(stages - 1, Math.round(place * stages))));
    }
    if (hasSide()) {
      changed.put("side_kg_s", "" + side * scale);
    }
    return new ReferenceColumn(changed);
  }

  double feedMass() {
    return species().stream()
        .mapToDouble(id -> number("f." + id) * SpeciesLibrary.get(id).molarMass())
        .sum();
  }

  @Override
  public String toString() {
    return name();
  }
}
