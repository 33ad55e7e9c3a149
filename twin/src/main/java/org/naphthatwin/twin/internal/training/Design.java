package org.naphthatwin.twin.internal.training;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;

/**
 * A case's own steady state. Equipment is sized from it, and scenarios state their figures against
 * it, which is how one scenario suits many cases.
 */
final class Design {
  private static final String WORD = "design";
  private static final String SHARE = "of design";

  private final Model model;
  private final double[] values;
  private final byte[] state;
  private final List<String> thermocouples = new ArrayList<>();

  Design(Model model) {
    this.model = model.dynamic();
    Simulation simulation = this.model.newSimulation();
    values = this.model.variables().all().stream().mapToDouble(simulation::get).toArray();
    state = simulation.save();
    for (Layout.Bed bed : model.layout().beds()) {
      for (int i = 1; i <= bed.thermocouples().size(); i++) {
        thermocouples.add(bed.name() + ".T" + i);
      }
      thermocouples.add(bed.name() + ".outletT");
    }
  }

  Model model() {
    return model;
  }

  /** A simulation at the steady state, without solving for it again. */
  Simulation newSimulation() {
    Simulation simulation = model.newSimulation();
    simulation.restore(state);
    return simulation;
  }

  Variable variable(String name) {
    return model.variables().get(name);
  }

  boolean has(String name) {
    return model.variables().find(name).isPresent();
  }

  double value(String name) {
    return values[variable(name).index()];
  }

  /** The thermocouples in the beds and at their outlets. */
  List<String> thermocouples() {
    return thermocouples;
  }

  /** Reads {@code 150 degC}, {@code design}, {@code design + 15 K} or {@code 80 % of design}. */
  static double read(Node node, Quantity quantity, double design) {
    String text = node.text().strip();
    if (text.equals(WORD)) {
      return design;
    }
    if (text.endsWith(SHARE)) {
      String share = text.substring(0, text.length() - SHARE.length());
      return design * Node.scalar(node.location(), share).value(Quantity.FRACTION, 0, 100);
    }
    if (!text.startsWith(WORD)) {
      return node.value(quantity);
    }
    String shift = text.substring(WORD.length()).strip();
    if (!shift.startsWith("+") && !shift.startsWith("-")) {
      throw node.expected("a value such as 'design + 15 K' or '80 % of design'");
    }
    double size = Node.scalar(node.location(), shift.substring(1)).value(quantity.difference());
    return shift.startsWith("+") ? design + size : design - size;
  }
}
