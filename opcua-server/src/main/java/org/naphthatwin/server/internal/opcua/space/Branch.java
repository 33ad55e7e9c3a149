package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.naphthatwin.model.Model;
import org.naphthatwin.twin.internal.Tables;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.history.Journal;

/** One plant's part of the address space: its nodes, and what serves them. */
final class Branch implements AutoCloseable {
  private static final UByte LIVE_AND_PAST_EVENTS = ubyte(0b101);

  final Nodes nodes;
  final Events events;
  final PointNodes points;
  final CommandNodes commands;
  final ConditionNodes conditions;
  final ValuePush values;
  final EventPush push;
  final HistoryQueries history;
  private final Optional<Model> model;

  /** Takes the tables as they are now. A host's own tables have no model. */
  Branch(Nodes nodes, Tables tables, Optional<Model> model) {
    this.nodes = nodes;
    this.model = model;
    Journal journal = tables.journal();
    events = journal.events();
    EventFields fields =
        new EventFields(nodes, journal.alarms(), model.map(Model::name).orElse("Server"));
    points = new PointNodes(nodes, tables.points(), events, nodes.callers());
    commands = new CommandNodes(nodes, tables.commands());
    conditions = new ConditionNodes(nodes, journal.alarms(), fields);
    values = new ValuePush(tables.points(), nodes.callers());
    push = new EventPush(events, journal.alarms(), fields, nodes.callers());
    history = new HistoryQueries(nodes.context().getServer(), journal.history(), fields);
  }

  void build() {
    List<Member> members = new ArrayList<>(points.build());
    members.addAll(commands.build());
    model.ifPresent(present -> ObjectTree.build(nodes, present, members));
    conditions.build();
    for (NodeId id : notifiers()) {
      nodes
          .context()
          .getServer()
          .getAddressSpaceManager()
          .getManagedNode(id)
          .orElseThrow()
          .setAttribute(AttributeId.EventNotifier, LIVE_AND_PAST_EVENTS);
    }
  }

  /** The objects that have its events, live and past. */
  List<NodeId> notifiers() {
    return List.of(nodes.notifier(), nodes.id(EventFields.ALARMS));
  }

  @Override
  public void close() {
    values.close();
    push.close();
  }
}
