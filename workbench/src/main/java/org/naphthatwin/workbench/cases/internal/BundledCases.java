package org.naphthatwin.workbench.cases.internal;

import java.util.List;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.Source;

/** The cases that come with the program. */
public final class BundledCases {
  public static final String DEFAULT = "penex";

  private static final List<String> NAMES =
      List.of(
          DEFAULT,
          "flash",
          "lead-lag",
          "three-bed",
          "zirconia",
          "zeolite",
          "alumina",
          "baiji",
          "reformer",
          "zirconia-dip",
          "zirconia-c5-recycle",
          "lead-lag-dih",
          "lead-lag-dip-dih",
          "baiji-ajam",
          "isom-unit",
          "reformer-unit");

  private BundledCases() {}

  public static List<String> names() {
    return NAMES;
  }

  /** What a bundled case is, found without building its model. */
  public static String description(String name) {
    return CaseTree.read(name).root().find("description").map(Node::text).orElse("");
  }

  /** The file that a bundled case or base of this name would have. */
  static Source file(String name) {
    return Source.bundled(name + ".yaml");
  }
}
