package org.naphthatwin.workbench.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.naphthatwin.workbench.internal.table.Table;

/** Paragraphs and tables, in the order in which people read them. */
public final class Document {
  private static final int LINE_WIDTH = 110;

  /** A piece of a document. */
  public sealed interface Part {}

  /** Lines that belong together. Those that are {@code wrapped} are broken to fit a terminal. */
  public record Paragraph(List<String> lines, boolean wrapped) implements Part {}

  /** A table under its title, which may be empty. */
  public record Titled(String title, Table table) implements Part {}

  private final List<Part> parts = new ArrayList<>();

  public Document text(String... lines) {
    return text(List.of(lines));
  }

  public Document text(List<String> lines) {
    parts.add(new Paragraph(List.copyOf(lines), false));
    return this;
  }

  public Document wrapped(List<String> lines) {
    parts.add(new Paragraph(List.copyOf(lines), true));
    return this;
  }

  public Document table(Table table) {
    return table("", table);
  }

  public Document table(String title, Table table) {
    parts.add(new Titled(title, table));
    return this;
  }

  public List<Part> parts() {
    return List.copyOf(parts);
  }

  /** For a terminal, with a blank line between the parts. */
  public String toText() {
    return parts.stream().map(Document::toText).collect(Collectors.joining("\n"));
  }

  private static String toText(Part part) {
    if (part instanceof Titled titled) {
      return (titled.title().isEmpty() ? "" : titled.title() + "\n") + titled.table().toText();
    }
    Paragraph paragraph = (Paragraph) part;
    return paragraph.lines().stream()
        .map(line -> (paragraph.wrapped() ? wrap(line) : line) + "\n")
        .collect(Collectors.joining());
  }

  private static String wrap(String line) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : Table.show(line).strip().split(" +", -1)) {
      if (text.length() - lineStart + word.length() >= LINE_WIDTH) {
        lineStart = text.append('\n').length();
        text.append("   ");
      } else if (!text.isEmpty()) {
        text.append(' ');
      }
      text.append(word);
    }
    return text.toString();
  }
}
