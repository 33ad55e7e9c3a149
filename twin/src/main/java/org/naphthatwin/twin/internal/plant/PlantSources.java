package org.naphthatwin.twin.internal.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which of a case's tags come over the link, and from which nodes. */
public final class PlantSources {
  private static final Logger LOG = LoggerFactory.getLogger(PlantSources.class);

  /** Stands for a tag's name in a pattern of NodeIds. */
  private static final String TAG = "{tag}";

  private static final String BY_NAME = PlantFeed.ANY_NAMESPACE + "s=" + TAG;

  private PlantSources() {}

  /** The pattern gives a NodeId to each instrument whose tag has none. */
  public static List<PlantFeed.Source> of(Case plant, Optional<String> pattern) {
    if (pattern.isPresent() && !pattern.get().contains(TAG)) {
      throw new BadInputException("--plant-nodes: expected a pattern such as 'ns=2;s=" + TAG + "'");
    }
    Optional<String> used = pattern;
    if (used.isEmpty() && plant.tags().all().stream().allMatch(tag -> tag.nodeId().isEmpty())) {
      used = Optional.of(BY_NAME);
    }
    List<PlantFeed.Source> nodes = new ArrayList<>();
    for (Tag tag : plant.tags()) {
      Optional<String> patterned =
          used.filter(p -> tag.role() != Tag.Role.LABORATORY).map(p -> p.replace(TAG, tag.name()));
      tag.nodeId()
          .or(() -> patterned)
          .ifPresent(node -> nodes.add(new PlantFeed.Source(tag, node)));
    }
    if (nodes.isEmpty()) {
      throw new BadInputException(
          plant.unwrap(CaseTree.class).source()
              + ": --plant needs the tags of the plant's instruments, as in 'tags: {TIC006:"
              + " {variable: feed.T, unit: degC, nodeId: \"ns=2;s=TIC006.PV\"}}'");
    }
    if (!used.equals(pattern)) {
      LOG.warn(
          "No tag has a nodeId, so each is sought as {}; --plant-nodes sets another pattern",
          BY_NAME);
    }
    return List.copyOf(nodes);
  }
}
