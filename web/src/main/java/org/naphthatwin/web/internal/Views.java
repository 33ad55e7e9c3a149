package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Details;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.event.Episode;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.point.Command;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Version;
import org.naphthatwin.workbench.internal.diagram.Scheme;

/** The twin as the page reads it: what is fixed, and what is live. Each role sees its own part. */
final class Views {
  private static final int MOST_PROFILE_POINTS = 60;

  private final Twin twin;
  private final FmuExport fmu;
  private final Map<Role, ObjectNode> diagrams = new ConcurrentHashMap<>();
  private final String instance = UUID.randomUUID().toString();

  Views(Twin twin, FmuExport fmu) {
    this.fmu = fmu;
    this.twin = twin;
  }

  ObjectNode description(Actor actor) {
    Model model = twin.model();
    ObjectNode view =
        Json.object()
            .put("edition", edition(actor))
            .put("version", Version.NUMBER)
            .put("name", model.name())
            .put("description", model.description())
            .put("mode", twin.modeName())
            .put("hasDynamicForm", model.hasDynamicForm())
            .put("charge", Owner.FEED.name())
            .put("product", Owner.PRODUCT.name());
    ObjectNode missing = view.putObject("missingLibraries");
    List.of(2, 3)
        .forEach(version -> missing.set(version.toString(), Json.of(fmu.missing(version))));
    ArrayNode units = view.putArray("units");
    for (Layout.Equipment unit : model.layout().units()) {
      ObjectNode row = units.addObject().put("name", unit.name()).put("type", unit.type());
      row.set("inlets", Json.of(unit.inlets()));
      row.set("outlets", Json.of(unit.outlets()));
    }
    view.set("diagram", diagram(actor));
    ArrayNode beds = view.putArray("beds");
    for (Layout.Bed bed : model.layout().beds()) {
      beds.addObject().put("name", bed.name()).set("thermocouples", Json.of(bed.thermocouples()));
    }
    ArrayNode species = view.putArray("species");
    for (Species each : model.species()) {
      species
          .addObject()
          .put("id", each.id())
          .put("name", each.name())
          .put("carbon", each.carbon());
    }
    ArrayNode points = view.putArray("points");
    Variables variables = model.variables();
    for (Point point : visible(actor)) {
      ObjectNode row = points.addObject();
      describe(point, actor, row);
      point
          .variable()
          .flatMap(variables::find)
          .ifPresent(
              variable -> {
                row.put("isInput", variable.role() == Variable.Role.INPUT);
                describe(variables.meaning(variable), row.putObject("meaning"));
              });
    }
    ArrayNode commands = view.putArray("commands");
    for (Command command : twin.commands().all()) {
      if (actor.is(command.role())) {
        commands.add(command.id());
      }
    }
    return view;
  }

  /** Samples are rows of value, time, grade and quality, in the order of the described points. */
  ObjectNode live(Actor actor) {
    List<Details.Profile> profiles = twin.details().map(Details::profiles).orElse(List.of());
    ObjectNode view =
        Json.object()
            .put("edition", edition(actor))
            .put("now", twin.now().toEpochMilli())
            .put("alive", twin.health().alive());
    List<Sample> samples = twin.points().readAll();
    ArrayNode rows = view.putArray("samples");
    visible(actor).forEach(point -> show(samples.get(point.index()), rows.addArray()));
    ArrayNode alarms = view.putArray("alarms");
    twin.alarms().all().stream()
        .filter(AlarmState::isRetained)
        .forEach(state -> show(state, alarms.addObject()));
    ArrayNode curves = view.putArray("profiles");
    profiles.forEach(profile -> show(profile.points(), curves.addArray()));
    return view;
  }

  private ObjectNode diagram(Actor actor) {
    boolean isSimulated = List.of("training", "model").contains(twin.modeName());
    return diagrams.computeIfAbsent(
        actor.role(),
        role -> new DiagramView(twin.model(), visible(actor), isSimulated).json(units()));
  }

  /** Only a result tells at which stages the columns are fed, so a case with any is solved. */
  private List<Scheme.Unit> units() {
    List<Scheme.Unit> plain = twin.model().layout().units().stream().map(Scheme.Unit::of).toList();
    try {
      return plain.stream().anyMatch(Scheme.Unit::isColumn)
          ? Scheme.unitsOf(twin.model().newSimulation())
          : plain;
    } catch (SolverException unsolved) {
      return plain;
    }
  }

  /** Changes when the description does, so that the page knows to load itself again. */
  private String edition(Actor actor) {
    return instance + " " + actor.role().label() + " " + actor.name();
  }

  private List<Point> visible(Actor actor) {
    return twin.points().all().stream().filter(point -> actor.is(point.readRole())).toList();
  }

  /** A sample times {@code scale} is in {@code unit}: fractions are shown in percent. */
  private static void describe(Point point, Actor actor, ObjectNode row) {
    row.put("id", point.id())
        .put("name", point.name())
        .put("description", point.description())
        .put("type", point.type().label())
        .put("quantity", point.quantity().label())
        .put("unit", Numbers.unit(point.quantity()))
        .put("scale", point.unit().factor() / point.quantity().display().factor())
        .put("variable", point.variable().orElse(null))
        .put("historized", point.isHistorized())
        .put("writable", point.writeRole().filter(actor::is).isPresent());
    if (point.writeRole().isPresent() && Double.isFinite(point.low() - point.high())) {
      row.putArray("range").add(point.low()).add(point.high());
    }
  }

  /** The page finds a variable by this, and so never spells a name. */
  private static void describe(Meaning meaning, ObjectNode row) {
    row.put("owner", meaning.owner().name()).put("kind", meaning.kind().name());
    if (meaning.number() > 0) {
      row.put("number", meaning.number());
    }
    if (!meaning.subject().isEmpty()) {
      row.put("subject", meaning.subject());
    }
  }

  private static void show(Sample sample, ArrayNode row) {
    if (sample.value() instanceof Double number) {
      row.add(number);
    } else {
      row.add(Json.of(sample.value()));
    }
    row.add(sample.time().toEpochMilli());
    if (!sample.quality().isGood()) {
      row.add(sample.quality().isBad() ? "bad" : "uncertain").add(sample.quality().label());
    }
  }

  private void show(AlarmState state, ObjectNode row) {
    Episode episode = state.episode();
    Optional<Cause> present = twin.alarms().present(state.alarm());
    row.put("id", state.alarm().id())
        .put("name", state.alarm().name())
        .put("event", state.id())
        .put("time", episode.since().toEpochMilli())
        .put("severity", state.severity())
        .put("active", state.active())
        .put("acknowledged", state.acknowledged())
        .put("message", episode.cause())
        .put("present", present.map(Cause::reading).orElse(""))
        .put("user", episode.acknowledgedBy())
        .put("comment", state.comment())
        .set("points", Json.of(present.map(Cause::points).orElse(episode.points())));
  }

  private static void show(List<Details.Point> profile, ArrayNode curve) {
    for (Details.Point place : Trends.thinned(profile, MOST_PROFILE_POINTS)) {
      double shown = Quantity.TEMPERATURE.display().fromSi(place.temperature());
      curve.addArray().add((float) place.position()).add((float) shown);
    }
  }
}
