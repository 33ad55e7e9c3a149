package org.naphthatwin.twin.internal.training;

import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.workbench.internal.YamlReader;

/** Settings and faults written in a test. */
final class Yaml {
  static final Site PENEX = site("{}");

  private Yaml() {}

  static Node node(String text) {
    return YamlReader.parse(text, new Location("test.yaml", 1, ""));
  }

  static Site site(String training) {
    return new Site(Rig.PENEX.model(), node(training));
  }

  static void addFault(TrainingPlant plant, String fault) {
    plant.addFault(Fault.read(node(fault), plant));
  }
}
