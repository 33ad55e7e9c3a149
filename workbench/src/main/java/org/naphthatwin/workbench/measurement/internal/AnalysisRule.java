package org.naphthatwin.workbench.measurement.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.internal.SpeciesNames;

/**
 * Makes observations from the product's analysis: each line as a share of all, or one ratio. Lines
 * that a sample lacks are left out of the whole, for the plant and the model alike.
 *
 * @param part the species of a ratio's numerator; empty for a whole analysis
 * @param basis empty for the laboratory's own
 */
record AnalysisRule(
    String name,
    Set<Species> part,
    Set<Species> whole,
    List<Set<Species>> lumps,
    Optional<Basis> basis,
    Accuracy accuracy,
    Map<Species, Accuracy> exceptions) {

  private static final List<Basis> BASES = List.of(Basis.MOLE, Basis.MASS, Basis.VOLUME);

  private static final Form SPECIES = Form.oneOrList(Form.Plain.TEXT);
  private static final Key SHARE =
      Key.of(
          "share",
          SPECIES,
          "The species in a ratio's numerator: a list, a sum as MP2+MP3, or a cut as C5+.");
  private static final Key OF = Key.of("of", SPECIES, "The species in a ratio's denominator.");
  private static final Key ANALYSIS =
      Key.of("analysis", SPECIES, "The species that are compared, each as a share of all.");
  private static final Key LUMPS =
      Key.of("lumps", new Form.ListOf(SPECIES), "Species that are compared as one.");
  private static final Key BASIS =
      Key.of("basis", Form.words("mole", "mass", "volume"), "By default, the laboratory's own.");
  private static final Key SD_OF =
      Key.of("sdOf", new Form.MapOf(Form.Plain.MEASURE), "Other standard deviations, by species.");

  static final Keys RATIO_KEYS =
      Keys.of(SHARE, OF, BASIS, Accuracy.SD, Accuracy.RELATIVE, Accuracy.WEIGHT);
  static final Keys ANALYSIS_KEYS =
      Keys.of(ANALYSIS, LUMPS, BASIS, Accuracy.SD, SD_OF, Accuracy.RELATIVE, Accuracy.WEIGHT);

  static AnalysisRule usual(SpeciesNames names) {
    return new AnalysisRule(
        "analysis",
        Set.of(),
        withCarbonFrom(Line.LIGHTEST_LIQUID, names),
        List.of(),
        Optional.empty(),
        Accuracy.usual(Quantity.FRACTION),
        Map.of());
  }

  static AnalysisRule read(String name, Node node, SpeciesNames names) {
    boolean isRatio = SHARE.isIn(node);
    (isRatio ? RATIO_KEYS : ANALYSIS_KEYS).check(node);
    Accuracy accuracy = Accuracy.usual(Quantity.FRACTION).with(node, Quantity.FRACTION);
    Set<Species> whole = species((isRatio ? OF : ANALYSIS).node(node), names);
    Map<Species, Accuracy> exceptions = new HashMap<>();
    SD_OF
        .section(node)
        .entries()
        .forEach(
            (id, sd) ->
                exceptions.put(
                    requireIn(whole, sd.checked(() -> names.get(id)), sd),
                    accuracy.withSd(sd, Quantity.FRACTION)));
    return new AnalysisRule(
        name,
        isRatio ? species(SHARE.node(node), names) : Set.of(),
        whole,
        LUMPS.find(node).map(Node::items).orElse(List.of()).stream()
            .map(lump -> lump(lump, whole, names))
            .toList(),
        BASIS.find(node).map(word -> BASES.get(word.choice("mole", "mass", "volume"))),
        accuracy,
        exceptions);
  }

  private static Set<Species> lump(Node written, Set<Species> whole, SpeciesNames names) {
    Set<Species> lump = species(written, names);
    lump.forEach(each -> requireIn(whole, each, written));
    return lump;
  }

  private static Species requireIn(Set<Species> whole, Species species, Node place) {
    if (!whole.contains(species)) {
      throw place.error(species.id() + " is not compared; expected a species of 'analysis'");
    }
    return species;
  }

  /** A list, a sum such as {@code MP2+MP3}, or a cut such as {@code C5+}. */
  private static Set<Species> species(Node written, SpeciesNames names) {
    Set<Species> species = new LinkedHashSet<>();
    if (written.isList()) {
      written.items().forEach(item -> species.addAll(species(item, names)));
    } else if (written.text().matches("C[1-9][0-9]?\\+")) {
      String carbon = written.text().substring(1, written.text().length() - 1);
      species.addAll(withCarbonFrom(Integer.parseInt(carbon), names));
    } else {
      for (String id : written.text().split("\\+", -1)) {
        species.add(written.checked(() -> names.get(id.strip())));
      }
    }
    if (species.isEmpty()) {
      throw written.expected("at least one species of the case");
    }
    return species;
  }

  private static Set<Species> withCarbonFrom(int leastCarbon, SpeciesNames names) {
    return names.species().stream()
        .filter(each -> each.carbon() >= leastCarbon)
        .collect(Collectors.toSet());
  }

  boolean isRatio() {
    return !part.isEmpty();
  }

  List<Observation> observe(List<Line> analysis) {
    List<Line> lines = within(whole, analysis);
    List<Observation> observations = new ArrayList<>();
    if (isRatio()) {
      List<Line> numerator = within(part, analysis);
      if (count(numerator) == part.size() && count(lines) == whole.size()) {
        add(observations, name, Observation.Kind.RATIO, numerator, lines);
      }
      return observations;
    }
    for (List<Line> lump : lumped(lines)) {
      if (lump.size() < lines.size()) {
        String label = String.join("+", lump.stream().map(Line::name).toList());
        add(observations, label, Observation.Kind.SPECIES, lump, lines);
      }
    }
    return observations;
  }

  private static List<Line> within(Set<Species> species, List<Line> analysis) {
    return analysis.stream().filter(line -> species.containsAll(line.species())).toList();
  }

  private static int count(List<Line> lines) {
    return lines.stream().mapToInt(line -> line.species().size()).sum();
  }

  private List<List<Line>> lumped(List<Line> lines) {
    List<List<Line>> groups = new ArrayList<>();
    lines.forEach(line -> groups.add(new ArrayList<>(List.of(line))));
    for (Set<Species> lump : lumps) {
      List<List<Line>> touched =
          groups.stream()
              .filter(
                  group -> group.stream().anyMatch(l -> !Collections.disjoint(l.species(), lump)))
              .toList();
      for (int i = 1; i < touched.size(); i++) {
        groups.remove(touched.get(i));
        touched.get(0).addAll(touched.get(i));
      }
    }
    return groups;
  }

  private void add(
      List<Observation> observations,
      String label,
      Observation.Kind kind,
      List<Line> numerator,
      List<Line> denominator) {
    Line first = numerator.get(0);
    Share share = new Share(numerator, denominator, basis.orElse(first.basis()));
    double measured = share.measured();
    Accuracy stated =
        numerator.stream()
            .flatMap(line -> line.species().stream())
            .filter(exceptions::containsKey)
            .findFirst()
            .map(exceptions::get)
            .orElse(accuracy);
    double sd = stated.sd(measured);
    if (sd > 0) {
      observations.add(
          new Observation(
              label,
              Optional.empty(),
              name,
              kind,
              Quantity.FRACTION,
              measured,
              sd,
              sd,
              stated.weight(),
              Optional.empty(),
              share));
    }
  }
}
