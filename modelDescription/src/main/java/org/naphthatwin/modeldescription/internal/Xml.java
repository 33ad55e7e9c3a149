package org.naphthatwin.modeldescription.internal;

import java.util.ArrayList;
import java.util.List;

/** An element with attributes and children, written one a line so that changes diff well. */
final class Xml {
  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Xml> children = new ArrayList<>();

  Xml(String name) {
    this.name = name;
  }

  /** Adds a child and returns it. */
  Xml add(String childName) {
    Xml child = new Xml(childName);
    children.add(child);
    return child;
  }

  /** Sets an attribute, unless its text is empty. */
  Xml with(String attribute, Object value) {
    String text = value.toString();
    return text.isEmpty() ? this : withText(attribute, text);
  }

  /** Sets an attribute, also to an empty text. */
  Xml withText(String attribute, String text) {
    attributes.append(' ').append(attribute).append("=\"");
    text.codePoints().forEach(c -> attributes.append(escaped(c)));
    attributes.append('"');
    return this;
  }

  String document() {
    StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    write(text, "");
    return text.toString();
  }

  private void write(StringBuilder text, String indent) {
    text.append(indent).append('<').append(name).append(attributes);
    if (children.isEmpty()) {
      text.append("/>\n");
      return;
    }
    text.append(">\n");
    children.forEach(child -> child.write(text, indent + "  "));
    text.append(indent).append("</").append(name).append(">\n");
  }

  private static String escaped(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> isAllowed(c) ? Character.toString(c) : " ";
    };
  }

  private static boolean isAllowed(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
