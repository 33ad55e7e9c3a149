package org.naphthatwin.fmu.support;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;

/** A script for the C host, played on the JVM as it is written, to know what it must print. */
public final class Script {
  private final Export export;
  private final Simulation simulation;
  private final StringBuilder text = new StringBuilder();
  private final List<String> expected = new ArrayList<>();

  public Script(Export export, Path library) {
    this.export = export;
    this.simulation = export.model().newSimulation();
    add("load " + library);
  }

  public Script add(String command) {
    text.append(command).append('\n');
    return this;
  }

  public Script instantiate(String location) {
    simulation.reset();
    int version = export.version() == FmiVersion.FMI2 ? 2 : 3;
    return add("new " + version + " " + export.token() + " " + location);
  }

  /** Makes an instance and initializes it. */
  public Script start() {
    return instantiate(export.resources()).init();
  }

  public Script init() {
    simulation.get(export.outputs().get(0));
    return add("init");
  }

  public Script reset() {
    simulation.reset();
    return add("reset");
  }

  public Script set(Variable variable, double value) {
    simulation.set(variable, value);
    return add("set " + variable.reference() + " " + Host.hex(value));
  }

  public Script step(double seconds) {
    simulation.step(seconds);
    return add("step " + Host.hex(seconds));
  }

  /** Reads every output. */
  public Script get() {
    List<Variable> outputs = export.outputs();
    expected.add(
        outputs.stream()
            .map(v -> Host.hex(simulation.get(v)))
            .collect(joining(" ", "values ", "")));
    return add(outputs.stream().map(v -> " " + v.reference()).collect(joining("", "get", "")));
  }

  /** Moves every input and a few parameters, steps and reads, so many times. */
  public Script wander(long seed, int points) {
    Random random = new Random(seed);
    for (int i = 0; i < points; i++) {
      for (Variable variable : export.model().variables()) {
        boolean isInput = variable.role() == Variable.Role.INPUT;
        if (isInput || (variable.isSettable() && random.nextInt(20) == 0)) {
          double spread = isInput && variable.name().contains(".flow.") ? 0.3 : 0.03;
          double value = variable.start() * (1 + spread * (2 * random.nextDouble() - 1));
          set(variable, Math.max(variable.min(), Math.min(variable.max(), value)));
        }
      }
      step(30 * random.nextDouble()).get();
    }
    return this;
  }

  public String text() {
    return text.toString();
  }

  public List<String> expected() {
    return expected;
  }

  /** The printed lines but for warnings, which seeded inputs are free to cause. */
  public static List<String> withoutWarnings(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith("log 1 ")).toList();
  }
}
