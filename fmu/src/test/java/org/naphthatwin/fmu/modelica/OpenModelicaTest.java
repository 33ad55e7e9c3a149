package org.naphthatwin.fmu.modelica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.fmu.support.Export;
import org.naphthatwin.fmu.support.Tools;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Case;

/** Runs in OpenModelica, each against the same loop closed here around the command's model. */
class OpenModelicaTest {
  private static final int SAMPLE_PERIOD = 5;
  private static final int INTEGRAL_TIME = 900;
  private static final int END = 1800;
  private static final String TIMES = "stopTime = " + END + ", numberOfIntervals = 6, ";
  private static Path library;

  private final Model penex = Export.steady("penex", FmiVersion.FMI2).model();
  private final Simulation flash = Case.load("flash").model().newSimulation();

  /** Every run takes the package from a folder that it was moved to. */
  @BeforeEach
  void writePackage() throws IOException {
    Omc.require();
    if (library == null) {
      Path first = Tools.WORK.resolve("written here");
      List<Case> cases = Stream.of("penex", "flash", "reformer").map(Case::load).toList();
      ModelicaPackage.of("NaphthaTwin", cases, true).writeInto(first);
      library =
          Files.move(first, Tools.WORK.resolve("moved here")).resolve("NaphthaTwin/package.mo");
    }
  }

  private static Omc.Result example(String name) throws IOException {
    String wanted = "variableFilter = \"unit.product_.*|controller.*|heater.T|mixer.outlet.T\"";
    return Omc.simulate(library, "", "NaphthaTwin.Examples." + name, TIMES + wanted);
  }

  private Simulation reactor(String block) {
    return (block.endsWith("Dynamic") ? penex.dynamic() : penex).newSimulation();
  }

  private static void settle(Simulation reactor) {
    if (reactor.model().isDynamic()) {
      reactor.settle();
    }
  }

  private void assertSameProduct(Omc.Result run, double time, Simulation reactor, double share) {
    for (String name : List.of("T", "RON", "massFlow", "flow.H2", "flow.iC5")) {
      double expected = reactor.get("product." + name);
      assertThat(run.at(time, "unit.product_" + name.replace('.', '_')))
          .as("%s at %s s", name, time)
          .isCloseTo(expected, within(share * expected));
    }
  }

  @Test
  void theImportExampleRunsAsWritten() throws IOException {
    Path folder = Files.createTempDirectory(Tools.WORK, "import");
    for (String file : List.of("InletRamp.mo", "inlet_ramp.mos")) {
      Files.copy(Tools.ROOT.resolve("examples/openmodelica/" + file), folder.resolve(file));
    }
    Files.copy(Export.steady("penex", FmiVersion.FMI2).archive(), folder.resolve("penex.fmu"));
    String printed = Omc.run(folder.resolve("inlet_ramp.mos"));

    Simulation reactor = penex.newSimulation();
    Pattern.compile("reactor\\.(\\w+) = (?:load \\* )?([\\d.e]+);")
        .matcher(Files.readString(folder.resolve("InletRamp.mo")))
        .results()
        .forEach(
            set -> reactor.set(set.group(1).replace('_', '.'), Double.parseDouble(set.group(2))));
    reactor.set("feed.T", 441.15);
    assertThat(Pattern.compile("RON at the end: ([\\d.]+)").matcher(printed).results())
        .as(printed)
        .singleElement()
        .satisfies(
            found ->
                assertThat(Double.parseDouble(found.group(1)))
                    .isCloseTo(reactor.get("product.RON"), within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Penex", "PenexDynamic"})
  void aDirectRecycleThroughTwoCasesCloses(String block) throws IOException {
    Omc.Result run = example(block + "Recycle");
    Simulation reactor = reactor(block);
    double start = reactor.get("feed.T");
    closeRecycle(reactor);
    assertSameProduct(run, 0, reactor, 1e-6);
    assertThat(reactor.get("feed.flow.H2")).isGreaterThan(1.1 * fresh("H2"));
    if (reactor.model().isDynamic()) {
      for (int time = 0; time < END; time += SAMPLE_PERIOD) {
        reactor.set("feed.T", start + 5.0 * time / 3600);
        reactor.step(SAMPLE_PERIOD);
        returnVapor(reactor);
      }
    } else {
      reactor.set("feed.T", start + 5.0 * END / 3600);
      closeRecycle(reactor);
    }
    assertSameProduct(run, END, reactor, 1e-5);
  }

  private double fresh(String species) {
    return penex.variables().get("feed.flow." + species).start();
  }

  private void closeRecycle(Simulation reactor) {
    for (int pass = 0; pass < 40; pass++) {
      settle(reactor);
      returnVapor(reactor);
    }
    settle(reactor);
  }

  private void returnVapor(Simulation reactor) {
    flash.set("feed.T", 313.15);
    flash.set("feed.P", reactor.get("product.P"));
    for (Species one : penex.species()) {
      flash.set("feed.flow." + one.id(), reactor.get("product.flow." + one.id()));
    }
    for (Species one : penex.species()) {
      double returned = 0.5 * flash.get("vapor.flow." + one.id());
      reactor.set("feed.flow." + one.id(), fresh(one.id()) + returned);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Penex", "PenexDynamic"})
  void aControllerWiredStraightToTheInletReachesItsSetpoint(String block) throws IOException {
    int end = 8 * 3600;
    Omc.Result run =
        Omc.simulate(
            library,
            "",
            "NaphthaTwin.Examples." + block + "Control",
            "numberOfIntervals = 16, variableFilter = \"unit.product_.*|controller.*\"");
    Simulation reactor = reactor(block);
    double bias = reactor.get("feed.T");
    double setpoint = Math.rint(reactor.get("product.T") + 3);
    assertThat(run.at(0, "unit.product_T")).isLessThan(setpoint - 1);
    assertThat(run.at(end, "unit.product_T")).isCloseTo(setpoint, within(0.01));
    reactor.set("feed.T", run.at(0, "controller.y"));
    settle(reactor);
    assertSameProduct(run, 0, reactor, 1e-6);

    double gain = (run.at(0, "controller.y") - bias) / (setpoint - run.at(0, "unit.product_T"));
    double integral = 0;
    for (int time = 1800; time <= end; time += 1800) {
      if (reactor.model().isDynamic()) {
        for (int sample = 0; sample < 1800 / SAMPLE_PERIOD; sample++) {
          double error = setpoint - reactor.get("product.T");
          reactor.set("feed.T", bias + gain * error + integral);
          reactor.step(SAMPLE_PERIOD);
          integral += gain * error * SAMPLE_PERIOD / INTEGRAL_TIME;
        }
      } else {
        reactor.set("feed.T", run.at(time, "controller.y"));
      }
      assertSameProduct(run, time, reactor, 1e-5);
    }
  }

  @Test
  void theMixerKeepsEnthalpyAndOurMessagesReachTheHost() throws IOException {
    String model =
        """
        model Plant
          import NaphthaTwin.*;
          Feeds.PenexFeed liquid(T = 400, flow_H2 = 0, flow_CP = -1);
          Feeds.PenexFeed gas(T = 400, P = 30e5, load = 0.1, flow_H2 = 3000);
          Mixer mixer;
          Conditioner heater(T = if time < 2.5 then 470 else 5);
          Penex unit(bed1_activity = 0.5, kinetics_pentanes_activity = 0.25);
          Sink sink;
        equation
          connect(liquid.outlet, mixer.inlet1);
          connect(gas.outlet, mixer.inlet2);
          connect(mixer.outlet, heater.inlet);
          connect(heater.outlet, unit.feed);
          connect(unit.product, sink.inlet);
        end Plant;
        """;
    Omc.Result run =
        Omc.simulate(library, model, "Own.Plant", "stopTime = 4, numberOfIntervals = 4");
    double mixed = run.at(1, "mixer.outlet.T");
    assertThat(mixed).as("evaporation cools it below both").isLessThan(399);
    double pressure = penex.variables().get("feed.P").start();
    // The feed of penex itself is corrected before its enthalpy is taken.
    Model fluid = Case.load("flash").withSettings(List.of("thermo.kij=acar-hydrogen")).model();
    Simulation liquid = stream(fluid, 400, pressure, 1, 0);
    Simulation gas = stream(fluid, 400, 30e5, 0.1, 300);
    assertThat(stream(fluid, mixed, 30e5, 1.1, 300).get("feed.enthalpyFlow"))
        .isCloseTo(liquid.get("feed.enthalpyFlow") + gas.get("feed.enthalpyFlow"), within(1.0));
    Simulation both = stream(penex, 470, 30e5, 1.1, 300);
    Map.of("bed1.activity", 0.5, "kinetics.pentanes.activity", 0.25).forEach(both::set);
    assertSameProduct(run, 1, both, 1e-9);
    assertThat(run.at(1, "sink.massFlow")).isCloseTo(both.get("product.massFlow"), within(1e-9));
    assertThat(run.log())
        .contains(
            "Plant.unit: a negative flow in feed counts as zero",
            "outside the range that the case was calibrated on",
            "Plant.unit: feed.T: expected a value from");
  }

  /** A share of the case's feed, with another flow of hydrogen. */
  private Simulation stream(
      Model model, double temperature, double pressure, double load, double hydrogen) {
    Simulation stream = model.newSimulation();
    penex.species().forEach(one -> stream.set("feed.flow." + one.id(), load * fresh(one.id())));
    Map.of("feed.T", temperature, "feed.P", pressure, "feed.flow.H2", hydrogen, "feed.flow.CP", 0.0)
        .forEach(stream::set);
    return stream;
  }

  @Test
  void aSpeciesThatACaseLacksIsNotLostSilently() throws IOException {
    String model =
        """
        model Plant
          NaphthaTwin.Feeds.PenexFeed feed(flow_A10 = max(0, time - 1));
          NaphthaTwin.Flash drum;
        equation
          connect(feed.outlet, drum.feed);
        end Plant;
        """;
    Omc.Result run =
        Omc.simulate(library, model, "Own.Plant", "stopTime = 2, numberOfIntervals = 2");
    assertThat(run.at(1, "drum.feed_massFlow")).isPositive();
    assertThat(run.log()).contains("Plant.drum: feed holds A10", "Simulation execution failed");
  }
}
