package org.naphthatwin.flowsheet.internal.equipment;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.holdup.Link;
import org.naphthatwin.flowsheet.internal.holdup.Machine;
import org.naphthatwin.flowsheet.internal.holdup.Restriction;
import org.naphthatwin.flowsheet.internal.holdup.Tape;
import org.naphthatwin.flowsheet.internal.holdup.Trays;
import org.naphthatwin.flowsheet.internal.holdup.Volume;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.TowerProfile;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.thermo.PhaseState;

/**
 * A tower as two volumes: a boiling pot, which stands for the sump and the trays' liquid, and a
 * drum with the condenser. Under a total condenser the reflux is held, and the drum's level sets
 * the reboiler. A stabilizer would cycle that way, since its pot stores light ends, so under a
 * partial condenser the reboiler's duty is held and the level sets the reflux.
 */
public final class PotAndDrum {
  private static final double LEAST_DROP = 5e3;
  private static final double FEED_STAY = 600;
  private static final double REFLUX_STAY = 180;

  /** The share of the pot that is liquid where its level reads 100 %. */
  private static final double POT_SPAN = 0.5;

  /** Below this share of liquid in the pot, its trays and its reboiler run dry. */
  private static final double DRY_SHARE = 0.03;

  private static final double FLOW_LAG = 60;

  /** Of the design's: a tower that loses its feed goes to total reflux at this rate. */
  private static final double LEAST_REFLUX = 0.3;

  /** The stages over the least stages, which a usual tower has. */
  private static final double STAGE_EXCESS = 2;

  /** A total condenser vents above this share of its design pressure, or gas would blanket it. */
  private static final double VENT_SHARE = 1.2;

  /** The steady form's variables that matter here. Each may be an input or an output. */
  public record Steady(
      boolean partial, int pressure, Map<String, Integer> inputs, Map<String, Integer> outputs) {
    int input(String word) {
      return inputs.getOrDefault(word, Site.ABSENT);
    }
  }

  private record Declared(
      int potVolume,
      int drumVolume,
      Loop pressure,
      Loop level,
      Loop drumLevel,
      Loop traffic,
      Loop top,
      @Nullable Loop side) {}

  private final Assembly assembly;
  private final Site site;
  private final Steady steady;
  private final double[] values;
  private final Volume pot;
  private final Volume drum;
  private final Trays trays;
  private final Link reflux;
  private final double designReflux;

  // Lagged mass flows, as shares of the design's.
  private double fed = 1;
  private double returned = 1;
  private double distilled = 1;

  public static Part declare(Site site, Steady steady) {
    site.follow(steady.input("sideShare"));
    if (!steady.partial()) {
      List.of("refluxRatio", "refluxToFeed", "distillateShare")
          .forEach(word -> site.follow(steady.input(word)));
    }
    Declared declared =
        new Declared(
            site.volume("potVolume", "the shell of "),
            site.volume("drumVolume", "the reflux drum of "),
            Loop.declare(site, "pressureControl", Loop.Type.PRESSURE, steady.pressure()),
            Loop.declare(site, "levelControl", Loop.Type.LEVEL, Site.ABSENT),
            Loop.declare(site, "drumLevelControl", Loop.Type.LEVEL, Site.ABSENT),
            steady.partial()
                ? Loop.declare(
                    site, "reboilerControl", Loop.Type.DUTY, steady.input("reboilerDuty"))
                : Loop.declare(site, "refluxControl", Loop.Type.MASS_FLOW, steady.input("reflux")),
            steady.partial()
                ? Loop.declare(
                    site, "temperatureControl", Loop.Type.TEMPERATURE, steady.input("topT"))
                : Loop.declare(
                    site, "distillateControl", Loop.Type.MASS_FLOW, steady.input("distillate")),
            site.outlets().size() == 3
                ? Loop.declare(site, "sideControl", Loop.Type.MASS_FLOW, steady.input("sideFlow"))
                : null);
    return assembly -> {
      PotAndDrum tower = new PotAndDrum(assembly, site, steady, declared);
      assembly.afterStep(tower::follow);
      assembly.onReport(tower::report);
      assembly.onSave(tower::keep);
    };
  }

  private PotAndDrum(Assembly assembly, Site site, Steady steady, Declared declared) {
    this.assembly = assembly;
    this.site = site;
    this.steady = steady;
    values = assembly.values;
    List<TowerProfile.Stage> stages = assembly.profile(site.name()).stages();
    ProcessStream feed = assembly.flowing(site.inlet(0));
    ProcessStream top = assembly.flowing(site.outlet(0));
    ProcessStream bottoms = assembly.newStream();
    bottoms.copyFrom(assembly.flowing(bottomsName()));
    ProcessStream liquid = assembly.newStream();
    Arrays.setAll(
        liquid.flows, i -> stages.get(0).liquidFlow() * stages.get(0).liquidFractions().get(i));
    liquid.takeOnePhase(assembly.flash(), top.temperature(), top.pressure(), false);
    ProcessStream gas = steady.partial() ? top : boil(liquid, top.pressure());
    double pressure = Math.max(bottoms.pressure(), top.pressure() + LEAST_DROP);
    ProcessStream boilUp = boil(bottoms, pressure);
    double held =
        FEED_STAY * assembly.mixture.mass(feed.flows)
            + REFLUX_STAY * assembly.mixture.mass(liquid.flows);
    double potShare = POT_SPAN * Loop.HALF_FULL;
    double usualPot =
        held / assembly.mixture.mass(bottoms.flows) * Assembly.volumeFlow(bottoms) / potShare;
    pot =
        assembly.drum(
            site.name(), assembly.size(declared.potVolume(), usualPot), potShare, bottoms, boilUp);
    double usualDrum =
        steady.partial()
            ? Drums.usualSize(liquid, top)
            : Drums.LIQUID_STAY
                * (Assembly.volumeFlow(liquid) + Assembly.volumeFlow(top))
                / Loop.HALF_FULL;
    drum =
        assembly.drum(
            site.name(),
            assembly.size(declared.drumVolume(), usualDrum),
            Loop.HALF_FULL,
            liquid,
            gas);
    Drums.requireSuction(drum, liquid, top);
    if (pot.size < usualPot / 10) {
      throw Assembly.unsized(
          site.name()
              + ".potVolume is too small for steps of 1 s; expected "
              + Quantity.VOLUME.show(usualPot / 10)
              + " at least");
    }
    trays = new Trays(pot, assembly.mixture);
    assembly.piping.enters(site.inlet(0), pot);
    Drums.drain(assembly, bottomsName(), pot, declared.level(), POT_SPAN);

    ProcessStream rising = assembly.newStream();
    Arrays.setAll(rising.flows, i -> liquid.flows[i] + top.flows[i]);
    rising.takeOnePhase(
        assembly.flash(), stages.get(1).temperature(), stages.get(1).pressure(), true);
    Link overhead = assembly.holdUp.addLink(pot, trays.port(rising), drum);
    overhead.flow = rising.molarFlow();
    overhead.law =
        Restriction.passing(overhead, pot.pressure, drum.pressure, 1, Line.LINEAR_SHARE, true);
    trays.add(overhead, true, rising);
    assembly.piping.open.add(overhead);
    reflux = assembly.holdUp.addLink(drum, drum.bottom(), pot);
    reflux.flow = liquid.molarFlow();
    designReflux = reflux.massFlow();
    double secondsToFill = drum.size / Assembly.volumeFlow(liquid);
    controlReflux(steady.partial() ? declared.drumLevel() : declared.traffic(), secondsToFill);

    double condensed = liquid.enthalpyFlow() + top.enthalpyFlow() - rising.enthalpyFlow();
    double boiled = top.enthalpyFlow() + bottoms.enthalpyFlow() - feed.enthalpyFlow() - condensed;
    Loop side = declared.side();
    if (side != null) {
      boiled += drawSide(side);
    }
    if (!(boiled > 0 && condensed < 0)) {
      throw Assembly.unsized(site.name() + " needs both a reboiler and a condenser at work");
    }
    reboil(steady.partial() ? declared.traffic() : declared.drumLevel(), boiled, secondsToFill);
    condense(declared, condensed, rising);
  }

  private String bottomsName() {
    return site.outlet(site.outlets().size() - 1);
  }

  /** Brings a liquid to its bubble point, and returns a mole of its vapor. */
  private ProcessStream boil(ProcessStream liquid, double pressure) {
    PhaseState saturated = new PhaseState(liquid.flows.length);
    assembly.flash().atBubblePoint(liquid.flows, pressure, saturated);
    liquid.takeOnePhase(assembly.flash(), saturated.temperature(), pressure, false);
    ProcessStream vapor = assembly.newStream();
    Arrays.setAll(vapor.flows, saturated::vaporMoleFraction);
    vapor.takeOnePhase(assembly.flash(), saturated.temperature(), pressure, true);
    return vapor;
  }

  /** A controller that keeps a flow in its design ratio to another, times a change in an input. */
  private Controller inRatio(Loop loop, DoubleSupplier flow, DoubleSupplier basis, String word) {
    int input = steady.input(word);
    double design = flow.getAsDouble() / (input == Site.ABSENT ? 1 : values[input]);
    boolean stated = steady.inputs().containsValue(loop.setpoint());
    return Controller.ofFlow(loop, values, flow)
        .following(
            () ->
                stated
                    ? 0
                    : design * basis.getAsDouble() * (input == Site.ABSENT ? 1 : values[input]));
  }

  private void controlReflux(Loop loop, double secondsToFill) {
    Machine pump =
        new Machine(reflux, pot.pressure - drum.pressure, 2e5, 1.25, values[loop.designOpening()]);
    reflux.law = pump;
    Controller controller =
        assembly.add(
            steady.partial()
                ? Controller.ofLevel(loop, values, drum::liquidShare, secondsToFill, true)
                : steady.input("refluxRatio") == Site.ABSENT
                    ? inRatio(
                        loop, reflux::massFlow, () -> Math.max(LEAST_REFLUX, fed), "refluxToFeed")
                    : inRatio(
                        loop,
                        reflux::massFlow,
                        () -> Math.max(LEAST_REFLUX, distilled),
                        "refluxRatio"));
    assembly.beforeStep(() -> pump.opening = controller.scan(false));
  }

  /** Returns the enthalpy that the draw takes at design. */
  private double drawSide(Loop loop) {
    ProcessStream side = assembly.flowing(site.outlet(1));
    assembly.piping.leaves(site.outlet(1), pot, trays.port(side));
    assembly.piping.regulate(
        site.outlet(1),
        loop,
        line -> {
          trays.add(line.link(), false, side);
          return inRatio(loop, line.link()::massFlow, () -> fed, "sideShare");
        });
    return side.enthalpyFlow();
  }

  private void reboil(Loop loop, double duty, double secondsToFill) {
    Utility steam = new Utility(assembly, pot, true, duty, duty / values[loop.designOpening()]);
    Controller controller =
        assembly.add(
            steady.partial()
                ? inRatio(loop, () -> pot.duty, () -> Math.max(LEAST_REFLUX, fed), "")
                : Controller.ofLevel(loop, values, drum::liquidShare, secondsToFill, false));
    assembly.beforeStep(() -> steam.open(wetShare() * controller.scan(false), Double.MAX_VALUE));
  }

  private void condense(Declared declared, double duty, ProcessStream rising) {
    Loop loop = steady.partial() ? declared.top() : declared.pressure();
    double opening = values[loop.designOpening()];
    Utility coolant = new Utility(assembly, drum, false, duty, -duty / opening);
    Controller controller;
    if (steady.partial()) {
      double span = coolant.span(rising.molarFlow() * drum.state.heatCapacity(), opening);
      controller = new Controller(loop, values, drum::temperature, span);
      Drums.vent(assembly, site.outlet(0), drum, declared.pressure());
    } else {
      controller = Drums.pressure(assembly, loop, drum);
      assembly.piping.leaves(site.outlet(0), drum, drum.bottom());
      assembly.piping.regulate(
          site.outlet(0),
          declared.top(),
          line ->
              inRatio(declared.top(), () -> massOf(site.outlet(0)), () -> fed, "distillateShare"));
      Restriction vent = Safeguards.relieve(assembly, drum, 0, 0.05 * designReflux);
      vent.setting = VENT_SHARE * drum.pressure;
      assembly.beforeStep(() -> vent.setting = VENT_SHARE * values[steady.pressure()]);
    }
    assembly.add(controller);
    assembly.beforeStep(() -> coolant.open(controller.scan(false), Double.MAX_VALUE));
  }

  private double wetShare() {
    return Math.min(1, pot.liquidShare() / DRY_SHARE);
  }

  private double massOf(String stream) {
    return assembly.piping.sum(stream, Link::massFlow);
  }

  private double shareOfDesign(String stream) {
    return massOf(stream) / assembly.mixture.mass(assembly.design(stream).flows);
  }

  /** The trays sort more sharply as the reflux ratio rises, up to what total reflux gives. */
  private void follow() {
    fed = Assembly.lagged(fed, shareOfDesign(site.inlet(0)), FLOW_LAG);
    distilled = Assembly.lagged(distilled, shareOfDesign(site.outlet(0)), FLOW_LAG);
    returned = Assembly.lagged(returned, reflux.massFlow() / designReflux, FLOW_LAG);
    // A gas product swings with the pressure loop, and says little of the vapor on the trays.
    double taken = Math.max(steady.partial() ? fed : distilled, 0.01);
    double sharpness =
        wetShare() * STAGE_EXCESS * returned / (returned + (STAGE_EXCESS - 1) * taken);
    trays.sharpness = Assembly.lagged(trays.sharpness, sharpness, FLOW_LAG / 2);
  }

  private void report() {
    double topMoles = assembly.piping.sum(site.outlet(0), link -> link.flow);
    write("refluxRatio", Math.min(1e6, Mixture.share(reflux.flow, topMoles)));
    write("reflux", reflux.massFlow());
    write("distillate", massOf(site.outlet(0)));
    write("sideFlow", massOf(site.outlet(1)));
    write("bottoms", massOf(bottomsName()));
    write("reboilerDuty", pot.duty);
    write("condenserDuty", drum.duty);
    write("topT", drum.temperature());
    write("bottomT", pot.temperature());
  }

  private void write(String word, double value) {
    int output = steady.outputs().getOrDefault(word, Site.ABSENT);
    if (output != Site.ABSENT) {
      values[output] = value;
    }
  }

  private void keep(Tape tape) throws IOException {
    fed = tape.keep(fed);
    returned = tape.keep(returned);
    distilled = tape.keep(distilled);
  }
}
