package org.naphthatwin.tests.opcua;

import java.util.HashMap;
import java.util.Map;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;

/** The instruments of the penex case at its own steady state, for a stand-in control system. */
public final class PenexPlant {
  /** The value of --plant-nodes that finds them. */
  public static final String NODES = "nsu=urn:dcs;s={tag}";

  private PenexPlant() {}

  /** By tag, each in its own unit. */
  public static Map<String, Double> readings() {
    Case penex = Case.load("penex");
    Simulation steady = penex.model().newSimulation();
    Map<String, Double> readings = new HashMap<>();
    for (Tag tag : penex.tags()) {
      if (tag.role() != Tag.Role.LABORATORY) {
        readings.put(tag.name(), tag.unit().fromSi(steady.get(tag.variable())));
      }
    }
    return readings;
  }
}
