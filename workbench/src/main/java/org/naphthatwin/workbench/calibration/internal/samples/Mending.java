package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.calibration.internal.samples.AnalysisChecks.Usual;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.measurement.internal.Line;

/** A case's {@code mending} section: the switch, and what a feed's analysis is as a rule. */
public final class Mending {
  public static final String SECTION = "mending";

  /** Up to so many lines are somebody's change of the feed, not a laboratory's analysis. */
  private static final int MOST_CHOSEN = 3;

  private static final Set<Kind> LINES =
      Set.of(Kind.SPECIES_FLOW, Kind.MOLE_FRACTION, Kind.MASS_FRACTION, Kind.VOLUME_FRACTION);
  private static final double NO_SCATTER = 1e-9;
  private static final int DIGITS = 5;

  private static final Key MEDIAN = share("median", "The median of its share of C5+, by moles.");
  private static final Key SD = share("sd", "The robust standard deviation of that share.");
  private static final Key PRESENT = share("present", "The share of the analyses that have it.");
  private static final Keys LINE = Keys.of(MEDIAN, SD, PRESENT);
  private static final Key ENABLED =
      Key.flag(
          "enabled", false, "Whether lost peaks and copied cells in a feed's analysis are mended.");
  private static final Key USUAL =
      Key.of("usual", new Form.MapOf(LINE), "Each line in the calibration's rows, by species.");
  public static final Keys KEYS = Keys.of(ENABLED, USUAL);

  private final Map<String, Variable> flows;
  private final boolean enabled;
  private final AnalysisChecks checks;

  private Mending(Map<String, Variable> flows, boolean enabled, AnalysisChecks checks) {
    this.flows = flows;
    this.enabled = enabled;
    this.checks = checks;
  }

  private static Key share(String name, String help) {
    return Key.amount(name, Quantity.FRACTION, 0, 1, help);
  }

  public static Mending of(Case plant) {
    Node section = KEYS.check(plant.unwrap(CaseTree.class).section(SECTION));
    Map<String, Variable> flows = flows(plant.model());
    Map<String, Usual> usual = new LinkedHashMap<>();
    // A line that the case lacks is passed over: it may list fewer species than the one it extends.
    USUAL
        .section(section)
        .entries()
        .forEach(
            (id, line) -> {
              LINE.check(line);
              Spread spread = new Spread(MEDIAN.value(line), SD.value(line));
              usual.put(id, new Usual(spread, PRESENT.value(line)));
            });
    return new Mending(flows, ENABLED.isTrue(section), new AnalysisChecks(usual));
  }

  /** The feed's flow of each C5 and heavier species. */
  private static Map<String, Variable> flows(Model model) {
    Map<String, Variable> flows = new LinkedHashMap<>();
    for (Species species : model.species()) {
      if (species.carbon() >= Line.LIGHTEST_LIQUID) {
        Meaning flow = Meaning.of(Owner.FEED, Kind.SPECIES_FLOW, species.id());
        flows.put(species.id(), model.variables().get(flow));
      }
    }
    return flows;
  }

  /** The lines of the feed's analysis; one that the inputs lack has the case's value. */
  public static Map<String, Double> analysis(Model model, Map<Variable, Double> inputs) {
    return analysis(flows(model), inputs);
  }

  static Map<String, Double> analysis(Map<String, Variable> flows, Map<Variable, Double> inputs) {
    Map<String, Double> lines = new LinkedHashMap<>();
    flows.forEach((id, flow) -> lines.put(id, inputs.getOrDefault(flow, flow.start())));
    return lines;
  }

  /** With what is usual in these samples, in place of the case's. */
  public Mending learnedFrom(List<Sample> samples) {
    return new Mending(
        flows,
        enabled,
        AnalysisChecks.of(samples.stream().map(each -> analysis(flows, each.inputs())).toList()));
  }

  /**
   * What is usual, as a case states it. Empty if the rows were too few, or all had one analysis.
   */
  public Optional<Node> statistics() {
    if (checks.usual().values().stream().allMatch(line -> line.spread().sd() < NO_SCATTER)) {
      return Optional.empty();
    }
    Location place = new Location(SECTION, 0, "");
    Node empty = Node.map(place, Map.of());
    Map<String, Node> lines = new LinkedHashMap<>();
    checks
        .usual()
        .forEach(
            (id, line) ->
                lines.put(
                    id,
                    empty
                        .with(MEDIAN.name(), percent(place, line.spread().median()))
                        .with(SD.name(), percent(place, line.spread().sd()))
                        .with(PRESENT.name(), percent(place, line.present()))));
    return Optional.of(empty.with(USUAL.name(), Node.map(place, lines)));
  }

  private static Node percent(Location place, double share) {
    return Node.scalar(place, Numbers.significant(100 * share, DIGITS) + " %");
  }

  /** For the samples that it has learned from, and others of the same file. */
  public Mender mender() {
    return new Mender(flows, checks, enabled ? flows.keySet() : Set.of());
  }

  /**
   * For one pass over plant data with these columns or tags. It mends only lines that they give.
   */
  public static Mender mender(Case plant, Tags columns) {
    Mending mending = of(plant);
    Set<String> given =
        columns.withRole(Tag.Role.INPUT).stream()
            .map(tag -> plant.inputs().meaning(tag.variable()))
            .filter(meaning -> meaning.owner().equals(Owner.FEED))
            .filter(line -> LINES.contains(line.kind()))
            .map(Meaning::subject)
            .filter(mending.flows::containsKey)
            .collect(Collectors.toSet());
    boolean acts = mending.enabled && given.size() > MOST_CHOSEN;
    return new Mender(mending.flows, mending.checks, acts ? given : Set.of());
  }
}
