package org.naphthatwin.twin.internal.point;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.event.Events;

/** The table of commands. Its rows are fixed once the twin is built; any thread may use it. */
public final class Commands {
  private final Map<String, Command.Bound> byId = new LinkedHashMap<>();
  private final Requests requests;

  public Commands(Requests requests) {
    this.requests = requests;
  }

  public void add(Command.Bound row) {
    if (byId.putIfAbsent(row.command().id(), row) != null) {
      throw new IllegalArgumentException("two commands are named " + row.command().id());
    }
  }

  public List<Command> all() {
    return byId.values().stream().map(Command.Bound::command).toList();
  }

  public Optional<Command> find(String id) {
    return Optional.ofNullable(byId.get(id)).map(Command.Bound::command);
  }

  /** As {@link #answer}, for a caller that needs no quality. */
  public List<Object> call(Actor actor, String id, List<? extends @Nullable Object> arguments) {
    return answer(actor, id, arguments).results();
  }

  /**
   * Checks, runs and audits a client's call, and returns its results when it is done.
   *
   * @throws org.naphthatwin.twin.internal.access.RefusedException if it was not carried out
   */
  public Answer answer(Actor actor, String id, List<? extends @Nullable Object> arguments) {
    return requests.audited(
        actor,
        Events.CALL,
        id,
        AuditedValues.of(arguments),
        Refusal.INVALID_ARGUMENT,
        () -> {
          Command.Bound row = byId.get(id);
          if (row == null) {
            throw Refusal.NOT_FOUND.because("no command '" + Spelling.shorten(id) + "'");
          }
          actor.require(row.command().role(), id);
          Call call = new Call(actor, accept(row.command(), arguments));
          return row.onModelThread()
              ? requests.changeModel(() -> row.body().apply(call))
              : row.body().apply(call);
        });
  }

  private static List<Object> accept(Command command, List<? extends @Nullable Object> given) {
    List<Argument> declared = command.arguments();
    if (given.size() != declared.size()) {
      throw Refusal.INVALID_ARGUMENT.because(
          command.id() + " takes the arguments " + declared.stream().map(Argument::name).toList());
    }
    List<Object> accepted = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      accepted.add(declared.get(i).type().accept(declared.get(i).name(), given.get(i)));
    }
    return accepted;
  }
}
