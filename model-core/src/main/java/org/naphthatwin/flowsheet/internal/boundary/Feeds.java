package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * The streams that enter a case. The first and any other liquid make up the {@link Charge}. The
 * first alone has a poison and corrections of its analysis. Arrays of feeds are in the order of
 * {@link #names}.
 */
public final class Feeds {
  /** The position of the stream {@code feed}. */
  public static final int MAIN = 0;

  private static final int MOST_FEEDS = 16;

  public static final Key FEED =
      Key.of(
          "feed",
          Feed.KEYS,
          "The liquid charge: T, P, and either flows or a rate with a composition.");
  public static final Key FURTHER =
      Key.of(
          "feeds",
          new Form.MapOf(Feed.FURTHER_KEYS),
          "Further streams that enter, liquid or gas, by name. Each has the keys of feed.");

  private final Charge charge;
  private final List<String> names;
  private final List<Owner> liquids;
  private final List<Feed> feeds = new ArrayList<>();
  private @Nullable FeedCorrection correction;

  /** Takes what {@link #sections} gives. */
  public Feeds(Map<String, Node> sections, Charge charge, Declarations table) {
    this.charge = charge;
    names = List.copyOf(sections.keySet());
    List<StatedFeed> stated = StatedFeed.read(sections, charge);
    stated.forEach(feed -> feeds.add(new Feed(feed, charge, table)));
    liquids = stated.stream().filter(StatedFeed::liquid).map(StatedFeed::stream).toList();
  }

  /** The section of a case that states each feed, by the stream's name, the charge's first. */
  public static Map<String, Node> sections(Node root) {
    Map<String, Node> sections = new LinkedHashMap<>();
    sections.put(Owner.FEED.name(), FEED.node(root));
    Node further = FURTHER.section(root);
    if (further.entries().size() >= MOST_FEEDS) {
      throw further.error("expected at most " + MOST_FEEDS + " feeds in all");
    }
    further
        .entries()
        .forEach(
            (name, section) -> {
              Declarations.requireIdentifier(name, section);
              if (sections.containsKey(name)
                  || name.equals(Owner.PRODUCT.name())
                  || root.section("units").has(name)) {
                throw section.error(
                    "the name " + name + " is taken; expected another for this feed");
              }
              sections.put(name, Feed.FURTHER_KEYS.check(section));
            });
    return sections;
  }

  public List<String> names() {
    return names;
  }

  /** The feeds that make up the charge. */
  public List<Owner> liquids() {
    return liquids;
  }

  /** The flows of the charge: those of the liquid feeds together. */
  double[] chargeFlows(ProcessStream[] streams) {
    if (liquids.size() == 1) {
      return streams[MAIN].flows;
    }
    double[] flows = new double[charge.mixture().size()];
    for (Owner liquid : liquids) {
      for (int i = 0; i < flows.length; i++) {
        flows[i] += streams[names.indexOf(liquid.name())].flows[i];
      }
    }
    return flows;
  }

  /** The flows that make up the charge. */
  Predicate<Meaning> chargeMovers() {
    return Movers.FLOWS.and(flow -> liquids.contains(flow.owner()));
  }

  /** Warns of gas that is stated as part of a reactor's charge. */
  public void checkCharge(Workspace workspace) {
    for (int k = 0; k < feeds.size() && charge.hasSpaceVelocity(); k++) {
      if (k == MAIN || liquids.contains(Owner.stream(names.get(k)))) {
        feeds.get(k).checkLightEnds(workspace);
      }
    }
  }

  /** Adds the input that a poisoning law needs. */
  public void declarePoison(Declarations table) {
    feeds.get(MAIN).declarePoison(table);
  }

  /** Adds the corrections of the analysis, where the case has a bed and the species for them. */
  public void declareCorrection(Declarations table) {
    if (charge.hasSpaceVelocity()) {
      correction = FeedCorrection.declare(charge.mixture(), table).orElse(null);
    }
  }

  /** Fills in the feeds as the inputs give them, and as the units get them after corrections. */
  public void fill(Workspace workspace, ProcessStream[] given, ProcessStream[] corrected) {
    workspace.refreshFluid();
    for (int k = 0; k < given.length; k++) {
      feeds.get(k).fill(workspace, given[k]);
      corrected[k].copyFrom(given[k]);
    }
    if (correction != null) {
      correction.apply(workspace, corrected[MAIN]);
    }
  }
}
