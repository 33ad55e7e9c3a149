package org.naphthatwin.workbench.study.internal.sweep;

import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader;
import org.naphthatwin.workbench.internal.table.Table;

/** A sweep from one of the papers, as the arguments that repeat it. */
public record SweepExample(
    String name,
    String source,
    String caseName,
    List<String> settings,
    List<String> axes,
    List<String> variables) {

  public static List<SweepExample> all() {
    return YamlReader.read(Source.bundled("studies/sweeps.yaml")).entries().entrySet().stream()
        .map(entry -> read(entry.getKey(), entry.getValue()))
        .toList();
  }

  public static Table table() {
    Table table = new Table("Example", "Case", "Varies", "Source");
    for (SweepExample each : all()) {
      table.row(each.name(), each.caseName(), String.join(" and ", each.axes()), each.source());
    }
    return table;
  }

  public static SweepExample named(String name) {
    List<SweepExample> all = all();
    List<String> names = all.stream().map(SweepExample::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(Spelling.unknown("example", name, names));
    }
    return all.get(names.indexOf(name));
  }

  private static SweepExample read(String name, Node node) {
    node.allowKeys("source", "case", "set", "vary", "variables");
    return new SweepExample(
        name,
        node.get("source").text(),
        node.get("case").text(),
        texts(node, "set"),
        texts(node, "vary"),
        texts(node, "variables"));
  }

  private static List<String> texts(Node node, String key) {
    return node.find(key).map(Node::items).orElse(List.of()).stream().map(Node::text).toList();
  }
}
