package org.naphthatwin.workbench.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.naphthatwin.input.internal.Node;

/** Writes nodes as YAML that {@link YamlReader} reads back unchanged. */
public final class YamlWriter {
  private static final Pattern PLAIN = Pattern.compile("-?[\\w.][\\w .+/%()<=>°-]*+(?<! )");
  private static final int WIDEST_INLINE_MAP = 60;

  private YamlWriter() {}

  public static String text(Node root) {
    return text(root, Set.of());
  }

  /** With the mark {@code !replace} on the maps at these paths of keys. */
  public static String text(Node root, Set<List<String>> replacing) {
    StringBuilder out = new StringBuilder();
    if (root.isMap() && !root.entries().isEmpty()) {
      block(root, List.of(), replacing, out);
    } else {
      out.append(inline(root)).append('\n');
    }
    return out.toString();
  }

  private static void block(
      Node node, List<String> path, Set<List<String>> replacing, StringBuilder out) {
    String indent = "  ".repeat(path.size());
    if (node.isList()) {
      node.items().forEach(item -> out.append(indent + "- " + inline(item) + "\n"));
      return;
    }
    for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
      Node value = entry.getValue();
      out.append(indent).append(scalar(entry.getKey())).append(':');
      List<String> below = Stream.concat(path.stream(), Stream.of(entry.getKey())).toList();
      if (replacing.contains(below)) {
        out.append(" !replace");
      }
      if (fitsOnLine(value, indent)) {
        out.append(' ').append(inline(value)).append('\n');
      } else {
        block(value, below, replacing, out.append('\n'));
      }
    }
  }

  private static boolean fitsOnLine(Node node, String indent) {
    if (node.isMap()) {
      return node.entries().isEmpty()
          || (indent.length() > 0
              && node.entries().values().stream().allMatch(Node::isScalar)
              && inline(node).length() <= WIDEST_INLINE_MAP);
    }
    return node.isScalar() || node.items().stream().allMatch(Node::isScalar);
  }

  private static String inline(Node node) {
    if (node.isScalar()) {
      return scalar(node.text());
    }
    if (node.isList()) {
      return node.items().stream()
          .map(YamlWriter::inline)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node.entries().entrySet().stream()
        .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null") && !text.startsWith("..")) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c == ' ' || (c > ' ' && c < 0x7F) || Character.isLetter(c)) {
        quoted.append(c);
      } else {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      }
    }
    return quoted.append('"').toString();
  }

  /** Text as comment lines, whatever it holds. */
  public static String comment(List<String> lines) {
    return lines.stream()
        .map(line -> ("# " + line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")).strip() + "\n")
        .collect(Collectors.joining());
  }
}
