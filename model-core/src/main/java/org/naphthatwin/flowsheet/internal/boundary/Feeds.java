package org.naphthatwin.flowsheet.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * The streams that enter a case. The first carries the {@link Charge}, and it alone has a poison
 * and corrections of its analysis. Arrays of feeds are in the order of {@link #names}.
 */
public final class Feeds {
  /** The position of the feed that carries the charge. */
  public static final int CHARGE = 0;

  public static final Key FEED =
      Key.of(
          "feed",
          Feed.KEYS,
          "The stream that enters: T, P, and either flows or a rate with a composition.");

  private final Charge charge;
  private final List<String> names;
  private final List<Feed> feeds = new ArrayList<>();
  private @Nullable FeedCorrection correction;

  /** Takes what {@link #sections} gives. */
  public Feeds(Map<String, Node> sections, Charge charge, Declarations table) {
    this.charge = charge;
    names = List.copyOf(sections.keySet());
    sections.forEach(
        (name, section) -> feeds.add(new Feed(Owner.stream(name), section, charge, table)));
  }

  /** The section of a case that states each feed, by the stream's name, the charge's first. */
  public static Map<String, Node> sections(Node root) {
    return Map.of(Owner.FEED.name(), FEED.node(root));
  }

  public List<String> names() {
    return names;
  }

  /** Adds the input that a poisoning law needs. */
  public void declarePoison(Declarations table) {
    feeds.get(CHARGE).declarePoison(table);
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
      correction.apply(workspace, corrected[CHARGE]);
    }
  }
}
