package org.naphthatwin.server.internal.opcua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Type;

/** A point or a command, as a member of an object or of an object's type. */
sealed interface Member {
  String id();

  String name();

  List<String> folder();

  Role roleToSee();

  /** Makes its node under this id, with no live value. */
  UaNode declare(Nodes nodes, NodeId id);

  /** A variable. Numbers are analog items. */
  record OfPoint(Point point) implements Member {
    @Override
    public String id() {
      return point.id();
    }

    @Override
    public String name() {
      return point.name();
    }

    @Override
    public List<String> folder() {
      return point.folder();
    }

    @Override
    public Role roleToSee() {
      return point.readRole();
    }

    @Override
    public UaVariableNode declare(Nodes nodes, NodeId id) {
      boolean analog = point.type() == Type.NUMBER;
      boolean ranged = Double.isFinite(point.low()) && Double.isFinite(point.high());
      NodeId analogType = ranged ? NodeIds.AnalogUnitRangeType : NodeIds.AnalogUnitType;
      NodeId type = analog ? analogType : NodeIds.BaseDataVariableType;
      UaVariableNode node =
          nodes.variable(id, nodes.name(name()), type, Wire.dataType(point.type()));
      node.setDescription(LocalizedText.english(point.description()));
      nodes.restrict(id, roleToSee());
      if (analog) {
        nodes.property(
            id, "EngineeringUnits", NodeIds.EUInformation, EngineeringUnits.of(point.unit()));
      }
      if (analog && ranged) {
        nodes.property(id, "EURange", NodeIds.Range, new Range(point.low(), point.high()));
      }
      return node;
    }
  }

  /** A method. */
  record OfCommand(Command command) implements Member {
    @Override
    public String id() {
      return command.id();
    }

    @Override
    public String name() {
      return command.name();
    }

    @Override
    public List<String> folder() {
      return command.folder();
    }

    @Override
    public Role roleToSee() {
      return command.role();
    }

    @Override
    public UaMethodNode declare(Nodes nodes, NodeId id) {
      UaMethodNode node =
          nodes.method(id, nodes.name(name()), command.description(), command.role());
      nodes.restrict(id, roleToSee());
      nodes.arguments(id, "InputArguments", describe(command.arguments()));
      nodes.arguments(id, "OutputArguments", describe(command.results()));
      return node;
    }

    private static List<Argument> describe(
        List<org.naphthatwin.twin.internal.point.Argument> arguments) {
      return arguments.stream()
          .map(
              one ->
                  new Argument(
                      one.name(),
                      Wire.dataType(one.type()),
                      Wire.isList(one.type()) ? ValueRanks.OneDimension : ValueRanks.Scalar,
                      Wire.isList(one.type()) ? new UInteger[] {uint(0)} : null,
                      LocalizedText.english(one.description())))
          .toList();
    }
  }
}
