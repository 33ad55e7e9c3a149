package org.naphthatwin.workbench.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.model.Layout.Equipment;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.diagram.Drawing.Figure;
import org.naphthatwin.workbench.internal.diagram.Drawing.Pipe;
import org.naphthatwin.workbench.internal.report.FlowDiagram;
import org.naphthatwin.workbench.study.internal.state.FlowsheetReport;
import org.naphthatwin.workbench.study.internal.state.StateReport;

class DraftsmanTest {
  private static final Readings ANY =
      (owner, name) -> Optional.of(Cell.of(Cell.Style.VALUE, "123.4 t/h"));

  private static final Readings WITH_PROBES =
      new Readings() {
        @Override
        public Optional<Cell> of(Owner owner, String localName) {
          return ANY.of(owner, localName);
        }

        @Override
        public List<Probe> probes(String bed) {
          return IntStream.range(0, 9)
              .mapToObj(i -> new Probe(i * i / 64.0, List.of(Cell.caption("T" + i + " 163.0 °C"))))
              .toList();
        }
      };

  static List<String> bundled() {
    return BundledCases.names();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aBundledCaseIsDrawnCleanlyAndFitsAScreen(String name) {
    Simulation simulation = Case.load(name).model().newSimulation();
    Drawing drawing = FlowsheetReport.diagram(simulation).drawing();
    assertThat(faults(simulation.model().layout().units(), drawing)).isEmpty();
    assertThat(drawing.bounds().width()).isLessThanOrEqualTo(1320);
    for (Pipe pipe : drawing.pipes()) {
      assertThat(!pipe.isRecycle() || texts(pipe.labels()).contains("t/h"))
          .as(pipe.stream())
          .isTrue();
    }
  }

  @Test
  void randomFlowsheetsAreDrawnCleanly() {
    for (int seed = 0; seed < 100; seed++) {
      List<Equipment> units = randomFlowsheet(new Random(seed));
      Drawing drawing = draw(units, seed % 3 == 0 ? WITH_PROBES : ANY);
      assertThat(faults(units, drawing)).as("seed " + seed).isEmpty();
    }
  }

  @Test
  void aTowersStreamsMeetItAtTheirStagesAndItsProfilesAreReported() {
    Simulation simulation = Case.load("isom-unit").model().newSimulation();
    Drawing drawing = FlowsheetReport.diagram(simulation).drawing();
    List<Spot> feed = pipe(drawing, "stabilized").corners();
    assertThat(
            List.of(
                pipe(drawing, "lightIsomerate").corners().get(0).y(),
                feed.get(feed.size() - 1).y(),
                pipe(drawing, "sideDraw").corners().get(0).y(),
                pipe(drawing, "heavyIsomerate").corners().get(0).y()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(drawing.pipes().stream().filter(Pipe::isRecycle).map(Pipe::stream))
        .containsExactly("recycle");
    assertThat(texts(figure(drawing, "deisohexanizer").labels()))
        .contains("top", "R/D", "base", "°C", "kW");
    assertThat(StateReport.add(StateReport.page(simulation.model(), "run"), simulation).html())
        .contains("Profiles of stabilizer", "Profiles of deisohexanizer", "side draw")
        .contains("<td>makeUp</td><td>battery limit</td><td>mixer1</td>");
  }

  @Test
  void theReformersBedsStandInOneRow() {
    Simulation simulation = Case.load("reformer-unit").model().newSimulation();
    Drawing drawing = FlowsheetReport.diagram(simulation).drawing();
    assertThat(figure(drawing, "bed4").origin().y())
        .isEqualTo(figure(drawing, "bed1").origin().y());
  }

  @Test
  void namesStayText() {
    String name = "<b>\"&" + "W".repeat(200);
    List<Equipment> units = List.of(new Equipment(name, "pump", List.of("feed"), List.of("<i>")));
    Drawing drawing = draw(units, ANY);
    assertThat(faults(units, drawing)).isEmpty();
    assertThat(new FlowDiagram(drawing).svg())
        .contains("&lt;b&gt;&quot;&amp;", "…")
        .doesNotContain("<b>", "<i>");
  }

  private static Drawing draw(List<Equipment> units, Readings readings) {
    return Draftsman.draw(new Scheme(units.stream().map(Scheme.Unit::of).toList()), readings);
  }

  /** Mixers and exchangers leave inlets open, which later streams or further feeds then fill. */
  private static List<Equipment> randomFlowsheet(Random random) {
    String[] types =
        "bed heater cooler pump compressor valve flash separator tower stabilizer mixer splitter exchanger"
            .split(" ", -1);
    List<Equipment> units = new ArrayList<>();
    List<String> open = new ArrayList<>(List.of("feed"));
    List<List<String>> waiting = new ArrayList<>();
    for (int u = 0, count = 1 + random.nextInt(28); u < count; u++) {
      String type = types[random.nextInt(types.length)];
      List<String> inlets = new ArrayList<>();
      inlets.add(
          open.remove(random.nextInt(3) == 0 ? random.nextInt(open.size()) : open.size() - 1));
      int further = type.equals("mixer") ? 1 + random.nextInt(4) : type.equals("exchanger") ? 1 : 0;
      for (int k = 0; k < further; k++) {
        waiting.add(inlets);
      }
      int outlets =
          switch (type) {
            case "flash", "separator", "stabilizer", "exchanger" -> 2;
            case "tower" -> 2 + random.nextInt(2);
            case "splitter" -> 2 + random.nextInt(4);
            default -> 1;
          };
      String name = type + "x".repeat(random.nextInt(8)) + u;
      List<String> given = IntStream.range(0, outlets).mapToObj(k -> name + "." + k).toList();
      open.addAll(given);
      units.add(new Equipment(name, type, inlets, given));
    }
    for (int k = 0; k < waiting.size(); k++) {
      boolean fresh = open.size() < 2 || random.nextInt(4) == 0;
      waiting.get(k).add(fresh ? "feed" + k : open.remove(random.nextInt(open.size())));
    }
    return units;
  }

  private static List<String> faults(List<Equipment> units, Drawing drawing) {
    List<String> faults = new ArrayList<>();
    assertThat(drawing.pipes().stream().map(Pipe::stream))
        .containsExactlyInAnyOrderElementsOf(
            units.stream()
                .flatMap(unit -> Stream.concat(unit.inlets().stream(), unit.outlets().stream()))
                .distinct()
                .toList());
    List<Thing> things = new ArrayList<>();
    for (Figure figure : drawing.figures()) {
      things.add(new Thing("body", figure.name(), figure.body()));
      String kind = figure.type().isEmpty() ? "framed" : "label";
      figure.labels().forEach(label -> things.add(new Thing(kind, figure.name(), label.box())));
    }
    for (Pipe pipe : drawing.pipes()) {
      String stream = pipe.stream();
      things.add(
          new Thing("number", stream, Box.about(pipe.number().x(), pipe.number().y(), 11, 8)));
      pipe.labels().forEach(label -> things.add(new Thing("label", stream, label.box())));
      List<Spot> corners = pipe.corners();
      for (int i = 1; i < corners.size(); i++) {
        Box line = Box.between(corners.get(i - 1), corners.get(i));
        things.add(new Thing("line", stream, line));
        if (line.width() > 0 && line.height() > 0) {
          faults.add(stream + " slants");
        }
      }
      Optional<Equipment> from = units.stream().filter(u -> u.outlets().contains(stream)).findAny();
      Optional<Equipment> to = units.stream().filter(u -> u.inlets().contains(stream)).findAny();
      if (!touches(figure(drawing, from.map(Equipment::name).orElse(stream)), corners.get(0))
          || !touches(
              figure(drawing, to.map(Equipment::name).orElse(stream)),
              corners.get(corners.size() - 1))) {
        faults.add(stream + " is loose");
      }
      if (pipe.isRecycle() && pipe.labels().isEmpty()) {
        faults.add(stream + " has no flow beside it");
      }
    }
    for (int i = 0; i < things.size(); i++) {
      Thing a = things.get(i);
      if (!drawing.bounds().with(a.box).equals(drawing.bounds())) {
        faults.add(a + " is cut off");
      }
      things.subList(0, i).stream().filter(a::clashes).forEach(b -> faults.add(a + " meets " + b));
    }
    return faults;
  }

  private record Thing(String kind, String owner, Box box) {
    boolean clashes(Thing other) {
      String pair = owner.equals(other.owner) ? kind + " on own " + other.kind : "";
      if (kind.equals("line") && other.kind.equals("line")) {
        boolean crosses = box.overlaps(other.box);
        return pair.isEmpty() && !crosses && box.grown(1).overlaps(other.box.grown(1));
      }
      return box.overlaps(other.box)
          && !List.of("framed on own body", "line on own number").contains(pair);
    }
  }

  private static boolean touches(Figure figure, Spot spot) {
    return figure.body().grown(1).overlaps(Box.about(spot.x(), spot.y(), 0, 0));
  }

  private static Figure figure(Drawing drawing, String name) {
    return drawing.figures().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
  }

  private static Pipe pipe(Drawing drawing, String name) {
    return drawing.pipes().stream().filter(p -> p.stream().equals(name)).findFirst().orElseThrow();
  }

  private static String texts(List<Drawing.Label> labels) {
    return labels.stream().map(label -> label.cell().text()).toList().toString();
  }
}
