package org.naphthatwin.fmu.modelica;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.thermo.Species;

/** Fills the template of package.mo, which holds all that is the same for every case. */
final class PackageText {
  /** The classes that the template declares or uses. */
  static final String RESERVED =
      "Species Interfaces Source Feeds Sink Mixer Splitter Conditioner Heater Thermometer PI"
          + " Examples Internal AssertionLevel ExternalObject FillPattern LinePattern Resources";

  private static final Pattern GAP = Pattern.compile("\\$\\{(\\w+)}");

  /** The two forms of a case share their sources. */
  private record Feed(Model steady, Owner stream) {}

  private final SpeciesList species;
  private final List<CaseBlock> blocks;
  private final Syntax.Scope feedScope = new Syntax.Scope(RESERVED);
  private final Map<Feed, String> feedNames = new LinkedHashMap<>();
  private final StringBuilder feeds = new StringBuilder();
  private final Examples examples;

  PackageText(SpeciesList species, List<CaseBlock> blocks) {
    this.species = species;
    this.blocks = blocks;
    blocks.forEach(block -> block.feeds().forEach(feed -> feedClass(block, feed)));
    examples = new Examples(blocks, this::feedClass);
  }

  List<String> examples() {
    return examples.names();
  }

  private String feedClass(CaseBlock block, Owner stream) {
    return "Feeds."
        + feedNames.computeIfAbsent(
            new Feed(block.model().steady(), stream), feed -> declareFeed(block, stream));
  }

  private String declareFeed(CaseBlock block, Owner stream) {
    String name = feedScope.declare(block.name() + Syntax.capitalized(stream.name()));
    feeds.append(
        "    block %s = Source(T = %s, P = %s,\n      %s) %s;\n"
            .formatted(
                name,
                block.nominal(stream, Kind.TEMPERATURE),
                block.nominal(stream, Kind.PRESSURE),
                species.all().stream()
                    .map(one -> species.sourceFlow(one) + " = " + block.nominalFlow(stream, one))
                    .collect(joining(", ")),
                Syntax.quote("The stream " + stream.name() + " of " + block.model().name())));
    return name;
  }

  private String declareSourceFlow(Species one) {
    return "    input Interfaces.MolarFlow %s = %s %s annotation(Dialog(group = \"Flows\"));"
        .formatted(
            species.sourceFlow(one),
            blocks.get(0).nominalFlow(Owner.FEED, one),
            Syntax.quote("Flow of " + one.name()));
  }

  String fill(String template, String name, MixerFluid fluid) {
    Map<String, Object> gaps = new HashMap<>();
    gaps.put("package", name);
    gaps.put("species", species.enumeration());
    gaps.put("molarMasses", species.array(Species::molarMass));
    gaps.put("blocks", blocks.stream().map(CaseBlock::text).collect(joining("\n")));
    gaps.put("sourceT", blocks.get(0).nominal(Owner.FEED, Kind.TEMPERATURE));
    gaps.put("sourceP", blocks.get(0).nominal(Owner.FEED, Kind.PRESSURE));
    gaps.put(
        "sourceFlows", species.all().stream().map(this::declareSourceFlow).collect(joining("\n")));
    gaps.put("sourceVector", species.array(species::sourceFlow));
    gaps.put("feeds", feeds.toString().stripTrailing());
    gaps.put("fluid", fluid.arguments());
    gaps.put("examples", examples.text());
    gaps.put(
        "include",
        "annotation(Include = \"#include \\\"naphtha_twin.c\\\"\", IncludeDirectory = \"modelica://"
            + name
            + "/Resources/Include\")");
    // In one pass, so that a case's own text is never taken for a gap.
    return GAP.matcher(template)
        .replaceAll(
            gap -> Matcher.quoteReplacement(requireNonNull(gaps.get(gap.group(1))).toString()));
  }
}
