package org.naphthatwin.server.internal.opcua.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.twin.internal.access.Role;

/**
 * Hangs points and commands under objects, by their folders. The model's units and streams get a
 * type for each kind, which declares the members that all of that kind have.
 */
final class ObjectTree {
  private static final String MODEL = "Model";

  private final Nodes nodes;
  private final Layout layout;
  private final List<Owner> boundary;
  private final Map<List<String>, List<Member>> folders = new LinkedHashMap<>();
  private final Map<List<String>, Role> roles = new HashMap<>();

  private ObjectTree(Nodes nodes, Model model) {
    this.nodes = nodes;
    layout = model.layout();
    boundary = model.variables().streams();
  }

  /** Builds the objects above members whose own nodes exist. */
  static void build(Nodes nodes, Model model, List<Member> members) {
    ObjectTree tree = new ObjectTree(nodes, model);
    members.forEach(tree::file);
    Map<String, List<List<String>>> byType = new LinkedHashMap<>();
    for (List<String> path : tree.folders.keySet()) {
      // A folder that is named as a point is that point's variable, with components.
      if (!nodes.exists(idOf(nodes, path))) {
        byType.computeIfAbsent(tree.kindOf(path), unused -> new ArrayList<>()).add(path);
      }
    }
    byType.forEach(tree::makeObjects);
    for (Member member : members) {
      nodes.link(idOf(nodes, member.folder()), NodeIds.HasComponent, nodes.id(member.id()));
    }
  }

  static NodeId idOf(Nodes nodes, List<String> folder) {
    return folder.isEmpty() ? nodes.root() : nodes.id(String.join(".", folder));
  }

  private void file(Member member) {
    List<String> path = member.folder();
    for (int depth = 1; depth <= path.size(); depth++) {
      List<String> above = List.copyOf(path.subList(0, depth));
      List<Member> inside = folders.computeIfAbsent(above, unused -> new ArrayList<>());
      roles.merge(above, member.roleToSee(), (one, other) -> one.includes(other) ? other : one);
      if (depth == path.size()) {
        inside.add(member);
      }
    }
  }

  /** Such as "Bed"; empty for a plain folder. */
  private String kindOf(List<String> path) {
    if (path.size() == 1) {
      return path.get(0);
    }
    if (path.size() == 2 && path.get(0).equals(MODEL)) {
      String name = path.get(1);
      for (Layout.Equipment unit : layout.units()) {
        if (unit.name().equals(name)) {
          return unit.type().substring(0, 1).toUpperCase(Locale.ROOT) + unit.type().substring(1);
        }
      }
      boolean between =
          layout.units().stream()
              .anyMatch(unit -> unit.inlets().contains(name) || unit.outlets().contains(name));
      return between || boundary.contains(Owner.stream(name)) ? "Stream" : "";
    }
    return "";
  }

  private void makeObjects(String kind, List<List<String>> paths) {
    NodeId type = kind.isEmpty() ? NodeIds.FolderType : makeType(kind, paths);
    for (List<String> path : paths) {
      NodeId id = idOf(nodes, path);
      List<String> above = path.subList(0, path.size() - 1);
      nodes.object(id, nodes.name(path.get(above.size())), "", type);
      nodes.restrict(id, roleOf(path));
      nodes.link(
          idOf(nodes, above), above.isEmpty() ? NodeIds.Organizes : NodeIds.HasComponent, id);
    }
  }

  private NodeId makeType(String kind, List<List<String>> paths) {
    NodeId type =
        nodes.objectType(nodes.id("Types:" + kind + "Type"), nodes.prefix() + kind + "Type", "");
    nodes.restrict(type, Collections.min(paths.stream().map(this::roleOf).toList()));
    for (Member member : membersOf(paths.get(0))) {
      // The tags of a plant belong to its case, and not to a type.
      boolean declared = paths.get(0).size() > 1 || kind.equals("Simulator");
      if (declared && paths.stream().allMatch(path -> has(path, member.name()))) {
        NodeId id = nodes.memberId(type, member.name());
        member.declare(nodes, id);
        nodes.link(type, NodeIds.HasComponent, id);
        nodes.link(id, NodeIds.HasModellingRule, NodeIds.ModellingRule_Mandatory);
      }
    }
    return type;
  }

  private boolean has(List<String> path, String name) {
    return membersOf(path).stream().anyMatch(member -> member.name().equals(name));
  }

  private List<Member> membersOf(List<String> path) {
    return folders.getOrDefault(path, List.of());
  }

  private Role roleOf(List<String> path) {
    return roles.getOrDefault(path, Role.VIEWER);
  }
}
