package org.naphthatwin.modeldescription.internal;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.internal.FmiVariable.Kind;

/**
 * Which knowns can move an output at one instant, so that a host sees no algebraic loop where there
 * is none. A list may hold too much but never too little, and an output without a rule has no list,
 * which in FMI means every known. DependenciesTest moves all that a list leaves out.
 */
final class Dependencies {
  private static final String FLOWS = "feed\\.flow\\..*";
  private static final String FEED = "feed\\..*";
  private static final String FLUID = "thermo\\..*";
  private static final String BLENDING = "quality\\..*";
  private static final String PRESSURE = "feed\\.P|" + FLUID;
  private static final String AMOUNTS = "molarFlow|massFlow|molarMass|volumeFlow|hydrogenRatio";
  private static final String QUALITY =
      "RON|MON|RVP|stabilizedFlow|benzene|aromatics|PIN|(iC5|DMB22|DMB23|MP)Ratio";
  private static final Pattern CELL_CONTENT =
      Pattern.compile("(state\\.\\w+\\.cell)(\\d+)\\.(holdUp\\..*|heat)");

  private record Rule(Predicate<String> outputs, List<Integer> knowns) {}

  private final List<FmiVariable> variables;
  private final List<Rule> always = new ArrayList<>();
  private final List<Rule> running = new ArrayList<>();

  Dependencies(Model model, List<FmiVariable> variables) {
    this.variables = variables;
    always.add(rule("feed\\.(" + AMOUNTS + "|LHSV|xFactor)", named(FLOWS)));
    always.add(rule("feed\\.RON", named(FLOWS, BLENDING)));
    always.add(
        rule(
            "feed\\.(vaporFraction|enthalpyFlow|correctedBenzene|correctionEnthalpyFlow)",
            named(FEED, FLUID)));
    running.addAll(always);
    if (model.isDynamic()) {
      addDynamicRules(model.layout());
    }
  }

  /**
   * The positions of the knowns of an unknown, in rising order. During initialization a dynamic
   * model is at its steady state, so its outputs follow the inputs as a steady one's do.
   */
  Optional<List<Integer>> of(FmiVariable unknown, boolean initializing) {
    return (initializing ? always : running)
        .stream()
            .filter(rule -> unknown.kind() == Kind.OUTPUT && rule.outputs.test(unknown.name()))
            .findFirst()
            .map(Rule::knowns);
  }

  /** A bed gives out what its last cell holds, at the feed's pressure less the drops. */
  private void addDynamicRules(Layout layout) {
    Predicate<FmiVariable> held = statesSeenFromOutside();
    running.add(
        rule("product\\.(flow\\..*|" + AMOUNTS + "|" + QUALITY + ")", held.or(named(BLENDING))));
    running.add(
        rule(
            "product\\.(yield|aromaticsYield|hydrogenYield)|hydrogenConsumption",
            held.or(named(FLOWS))));
    running.add(rule("product\\.(T|P|vaporFraction|enthalpyFlow)", held.or(named(PRESSURE))));
    running.add(rule("\\w+\\.duty", held.or(named(FEED, FLUID))));
    String first = layout.beds().get(0).name();
    running.add(rule(first + "\\.(inletT|maxT|deltaT)", held.or(named("feed\\.T", PRESSURE))));
    String beds = layout.beds().stream().map(Layout.Bed::name).collect(joining("|", "(", ")"));
    running.add(rule(beds + "\\.(inletT|outletT|maxT|deltaT|deltaP)", held.or(named(PRESSURE))));
    for (Layout.Bed bed : layout.beds()) {
      for (int k = 1; k <= bed.thermocouples().size(); k++) {
        String reading = bed.name() + "\\.T" + k;
        String sensor = "state\\." + bed.name() + "\\.sensor" + k;
        running.add(rule(reading, named(sensor, reading + "Offset")));
      }
    }
  }

  /** All states but the contents of the cells before each bed's last. */
  private Predicate<FmiVariable> statesSeenFromOutside() {
    Set<String> names = variables.stream().map(FmiVariable::name).collect(toSet());
    return variable -> {
      Matcher cell = CELL_CONTENT.matcher(variable.name());
      boolean inner =
          cell.matches()
              && names.contains(cell.group(1) + (Integer.parseInt(cell.group(2)) + 1) + ".heat");
      return variable.kind() == Kind.STATE && !inner;
    };
  }

  private static Predicate<FmiVariable> named(String... patterns) {
    Predicate<String> names = Pattern.compile(String.join("|", patterns)).asMatchPredicate();
    return variable -> names.test(variable.name());
  }

  private Rule rule(String outputs, Predicate<FmiVariable> knowns) {
    return new Rule(
        Pattern.compile(outputs).asMatchPredicate(),
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).kind().isKnown() && knowns.test(variables.get(i)))
            .boxed()
            .toList());
  }
}
