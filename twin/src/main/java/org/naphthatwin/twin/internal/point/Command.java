package org.naphthatwin.twin.internal.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.naphthatwin.twin.internal.access.Role;

/**
 * Something that a client can ask the twin to do.
 *
 * @param id the string NodeId, such as {@code Simulator.Step}
 * @param role the least role that may know of it and call it
 */
public record Command(
    String id, String description, Role role, List<Argument> arguments, List<Argument> results) {

  public static Builder named(String id, Role least, String description) {
    return new Builder(id, least, description);
  }

  /** The object that it belongs to, as the folder of a {@link Point}. */
  public List<String> folder() {
    return Ids.folder(id);
  }

  public String name() {
    return id.substring(id.lastIndexOf('.') + 1);
  }

  /** A command with its body, for {@link Commands#add}. */
  public record Bound(Command command, boolean onModelThread, Function<Call, Answer> body) {}

  /** Describes a command. Its body refuses by a RefusedException or a BadInputException. */
  public static final class Builder {
    private final String id;
    private final Role role;
    private final String description;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<Argument> results = new ArrayList<>();

    private Builder(String id, Role role, String description) {
      this.id = id;
      this.role = role;
      this.description = description;
    }

    public Builder takes(String name, Type type, String meaning) {
      arguments.add(new Argument(name, type, meaning));
      return this;
    }

    public Builder gives(String name, Type type, String meaning) {
      results.add(new Argument(name, type, meaning));
      return this;
    }

    /** A short body with no results, run on the model thread. Values are published after it. */
    public Bound does(Consumer<Call> body) {
      return answers(
          call -> {
            body.accept(call);
            return List.of();
          });
    }

    /** As {@link #does}, with results. */
    public Bound answers(Function<Call, List<Object>> body) {
      return new Bound(command(), true, body.andThen(Answer::good));
    }

    /** A long body, run on the caller's thread, which visits the model thread only briefly. */
    public Bound answersSlowly(Function<Call, List<Object>> body) {
      return advises(body.andThen(Answer::good));
    }

    /** As {@link #answersSlowly}, for results that may rest on doubtful values. */
    public Bound advises(Function<Call, Answer> body) {
      return new Bound(command(), false, body);
    }

    private Command command() {
      return new Command(id, description, role, List.copyOf(arguments), List.copyOf(results));
    }
  }
}
