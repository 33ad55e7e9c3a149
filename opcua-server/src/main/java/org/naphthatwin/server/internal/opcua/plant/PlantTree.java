package org.naphthatwin.server.internal.opcua.plant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Spelling;

/** Walks a control system's objects and variables, nearest first. */
final class PlantTree {
  static final int MOST_NODES = 100_000;
  // Servers keep few continuation points for a session.
  private static final int PARENTS_A_TURN = 20;

  private final PlantSession session;
  private final Set<NodeId> seen = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();

  /** A node, with the names that lead to it. */
  record Entry(NodeId node, String path, String name, boolean isVariable) {}

  private PlantTree(PlantSession session) {
    this.session = session;
  }

  /** At most {@link #MOST_NODES}. It leaves out the Server object and standard properties. */
  static List<Entry> walk(PlantSession session, NodeId top, int depth)
      throws LinkException, InterruptedException {
    PlantTree tree = new PlantTree(session);
    tree.seen.addAll(List.of(top, NodeIds.Server));
    List<Entry> level = List.of(new Entry(top, "", "", false));
    for (int down = 0; down < depth && !level.isEmpty(); down++) {
      int known = tree.entries.size();
      for (int i = 0; i < level.size() && !tree.isFull(); i += PARENTS_A_TURN) {
        tree.visit(level.subList(i, Math.min(level.size(), i + PARENTS_A_TURN)));
      }
      level = List.copyOf(tree.entries.subList(known, tree.entries.size()));
    }
    return tree.entries;
  }

  private boolean isFull() {
    return entries.size() >= MOST_NODES;
  }

  private void visit(List<Entry> parents) throws LinkException, InterruptedException {
    List<BrowseResult> results = session.browse(parents.stream().map(Entry::node).toList());
    List<Entry> postponed = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      Entry parent = parents.get(i);
      StatusCode status = results.get(i).getStatusCode();
      if (status.value() == StatusCodes.Bad_NoContinuationPoints && parents.size() > 1) {
        postponed.add(parent);
      } else if (status.isBad() && parent.path().isEmpty()) {
        throw new BadInputException(
            name(session, parent.node()) + " cannot be browsed: " + LinkException.name(status));
      } else {
        takePages(parent, results.get(i));
      }
    }
    for (Entry parent : postponed) {
      visit(List.of(parent));
    }
  }

  private void takePages(Entry parent, BrowseResult first)
      throws LinkException, InterruptedException {
    List<BrowseResult> pages = List.of(first);
    for (int count = 0; !pages.isEmpty() && count < MOST_NODES; count++) {
      Lists.ofNullable(pages.get(0).getReferences()).forEach(child -> take(parent, child));
      ByteString next = pages.get(0).getContinuationPoint();
      if (next.length() == 0 || isFull()) {
        return;
      }
      pages =
          Lists.ofNullable(
              LinkException.await(
                      session.client.browseNextAsync(false, List.of(next)),
                      PlantDialer.REQUEST_LIMIT)
                  .getResults());
    }
  }

  private void take(Entry parent, ReferenceDescription child) {
    NodeId node = child.getNodeId().toNodeId(session.client.getNamespaceTable()).orElse(null);
    boolean isStandardProperty =
        child.getReferenceTypeId().equals(NodeIds.HasProperty)
            && child.getBrowseName().namespaceIndex().intValue() == 0;
    if (node != null && !isStandardProperty && !isFull() && seen.add(node)) {
      String name = Spelling.shorten(String.valueOf(child.getBrowseName().name()));
      String path = parent.path().isEmpty() ? name : parent.path() + "/" + name;
      entries.add(new Entry(node, path, name, child.getNodeClass() == NodeClass.Variable));
    }
  }

  /** A NodeId as a case should write it: by the namespace's URI, which outlives a renumbering. */
  static String name(PlantSession session, NodeId node) {
    String uri = session.client.getNamespaceTable().get(node.getNamespaceIndex());
    String name =
        uri == null || node.getNamespaceIndex().intValue() == 0
            ? node.toParseableString()
            : "nsu="
                + uri.replace("%", "%25").replace(";", "%3B")
                + ";"
                + node.withNamespaceIndex(UShort.MIN)
                    .toParseableString()
                    .replaceFirst("^ns=0;", "");
    return name.replaceAll("\\p{Cntrl}", " ");
  }
}
