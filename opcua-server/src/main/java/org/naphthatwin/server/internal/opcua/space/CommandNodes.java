package org.naphthatwin.server.internal.opcua.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.point.Answer;
import org.naphthatwin.twin.internal.point.Argument;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Type;

/** The methods of the twin's commands. */
final class CommandNodes {
  private final Nodes nodes;
  private final Commands commands;

  CommandNodes(Nodes nodes, Commands commands) {
    this.nodes = nodes;
    this.commands = commands;
  }

  List<Member> build() {
    List<Member> members = commands.all().stream().<Member>map(Member.OfCommand::new).toList();
    members.forEach(member -> member.declare(nodes, nodes.id(member.id())));
    return members;
  }

  /** The command that a call means, by the method of its object or that of the object's type. */
  Optional<Command> find(CallMethodRequest call) {
    String object = nodes.text(call.getObjectId()).orElse("");
    return nodes
        .text(call.getMethodId())
        .filter(id -> nodes.exists(call.getMethodId()))
        .map(id -> id.contains(":") ? object + "." + id.substring(id.lastIndexOf(':') + 1) : id)
        .flatMap(commands::find)
        .filter(command -> ObjectTree.idOf(nodes, command.folder()).equals(call.getObjectId()));
  }

  /** Returns when the command is done. */
  CallMethodResult call(Actor actor, Command command, List<Variant> sent) throws UaException {
    List<Argument> declared = command.arguments();
    List<@Nullable Object> arguments = new ArrayList<>();
    for (int i = 0; i < sent.size(); i++) {
      boolean list = i < declared.size() && Wire.isList(declared.get(i).type());
      arguments.add(Wire.plain(sent.get(i), list));
    }
    try {
      Answer answer = commands.answer(actor, command.id(), arguments);
      List<Object> results = answer.results();
      return new CallMethodResult(
          new StatusCode(answer.quality().code()),
          new StatusCode[0],
          new DiagnosticInfo[0],
          IntStream.range(0, results.size())
              .mapToObj(i -> Wire.variant(command.results().get(i).type(), results.get(i)))
              .toArray(Variant[]::new));
    } catch (RefusedException e) {
      if (e.reason() != Refusal.DENIED) {
        Arguments.requireCount(sent, declared.size());
        blameArguments(declared, arguments, e);
      }
      throw new UaException(Wire.status(e.reason()), e.getMessage());
    }
  }

  /** Part 4 reports a wrong type or range on the argument, under Bad_InvalidArgument. */
  private static void blameArguments(
      List<Argument> declared, List<@Nullable Object> arguments, RefusedException refused)
      throws UaException {
    String cause = String.valueOf(refused.getMessage());
    if (refused.reason() == Refusal.WRONG_TYPE) {
      throw Arguments.invalid(
          declared.size(),
          i -> !fits(declared.get(i).type(), arguments.get(i)),
          StatusCodes.Bad_TypeMismatch,
          cause);
    }
    if (refused.reason() == Refusal.OUT_OF_RANGE || refused.reason() == Refusal.INVALID_ARGUMENT) {
      boolean anyNamed = declared.stream().anyMatch(one -> cause.startsWith(one.name() + ":"));
      throw Arguments.invalid(
          declared.size(),
          i -> !anyNamed || cause.startsWith(declared.get(i).name() + ":"),
          Wire.status(refused.reason()),
          cause);
    }
  }

  private static boolean fits(Type type, @Nullable Object value) {
    return switch (type) {
      case NUMBER -> value instanceof Number;
      case BOOLEAN -> value instanceof Boolean;
      case TEXT -> value instanceof String;
      case NUMBERS, TEXTS ->
          value instanceof List<?> items
              && items.stream()
                  .allMatch(item -> fits(type == Type.TEXTS ? Type.TEXT : Type.NUMBER, item));
    };
  }
}
