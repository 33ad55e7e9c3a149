package org.naphthatwin.server.internal.opcua.space;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Trainee;
import org.naphthatwin.twin.internal.thread.Closers;

/**
 * A host's plants in one namespace: the main one at the top, and each trainee's under {@code
 * Trainees.<name>}. It tells which of them a node belongs to.
 */
final class Branches implements AutoCloseable {
  private static final String TRAINEES = "Trainees";

  private final Host host;
  private final Branch top;
  private final List<Branch> trainees = new CopyOnWriteArrayList<>();
  // A trainee who comes later must reach the items that monitor the Server object already.
  private final Set<EventItem> eventItems = new LinkedHashSet<>();
  private final Closers closers = new Closers();

  Branches(Host host, Nodes nodes) {
    this.host = host;
    top = new Branch(nodes, host.top(), host.mainPlant().map(Twin::model));

    closers.add(top::close);
  }

  /** Builds the nodes of the plants that there are, and of each later one as it comes. */
  void build() {
    top.build();
    closers.add(host.watchTrainees(this::add)::close);
  }

  private void add(Trainee trainee) {
    Nodes nodes = top.nodes.under(traineesFolder(), trainee.name(), Trainee.LEAST_ROLE);
    Branch branch =
        new Branch(nodes, trainee.plant().tables(), Optional.of(trainee.plant().model()));
    closers.add(branch::close);
    // Listed before it has nodes, so that none is ever without its guard.
    trainees.add(branch);
    nodes.buildRoot(traineesFolder(), trainee.name());
    branch.build();
    synchronized (this) {
      branch.push.add(List.copyOf(eventItems));
    }
  }

  private NodeId traineesFolder() {
    NodeId id = top.nodes.id(TRAINEES);
    if (!top.nodes.exists(id)) {
      top.nodes.restrict(id, Trainee.LEAST_ROLE);
      top.nodes.object(id, top.nodes.name(TRAINEES), "", NodeIds.FolderType);
      top.nodes.link(NodeIds.ObjectsFolder, NodeIds.Organizes, id);
    }
    return id;
  }

  /** The branch of a node. The top one answers for the standard nodes too. */
  Branch of(NodeId id) {
    for (Branch branch : trainees) {
      if (branch.nodes.covers(id)) {
        return branch;
      }
    }
    return top;
  }

  private Stream<Branch> all() {
    return Stream.concat(Stream.of(top), trainees.stream());
  }

  boolean isVisible(NodeId id, Optional<Session> session) {
    return of(id).nodes.isVisible(id, session);
  }

  synchronized void addEventItems(List<EventItem> items) {
    eventItems.addAll(items);
    all().forEach(branch -> branch.push.add(items));
  }

  synchronized void removeEventItems(List<EventItem> items) {
    items.forEach(eventItems::remove);
    all().forEach(branch -> branch.push.remove(items));
  }

  /** Replays the retained conditions of every plant to these items, and to no others. */
  void refresh(List<EventItem> asking) {
    top.push.mark(asking, NodeIds.RefreshStartEventType, "Refresh started");
    all().forEach(branch -> branch.push.replay(asking));
    top.push.mark(asking, NodeIds.RefreshEndEventType, "Refresh ended");
  }

  @Override
  public void close() {
    closers.close();
  }
}
