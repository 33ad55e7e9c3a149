package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.model.Owner;

/** Chooses the numbers that stand beside each unit and stream. What a case lacks is left out. */
record Captions(Scheme scheme, Readings readings) {
  static List<Cell> name(String text) {
    return List.of(Cell.of(Cell.Style.NAME, text));
  }

  /** A row for each pair of a caption, which may be empty, and a variable's local name. */
  List<List<Cell>> rows(Owner owner, String... pairs) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      String caption = pairs[i];
      readings
          .of(owner, pairs[i + 1])
          .map(value -> caption.isEmpty() ? List.of(value) : List.of(Cell.caption(caption), value))
          .ifPresent(rows::add);
    }
    return rows;
  }

  List<List<Cell>> rows(Scheme.Unit unit, String... pairs) {
    return rows(Owner.unit(unit.equipment().name()), pairs);
  }

  /** For any unit but a bed or a column. */
  List<List<Cell>> usual(Scheme.Unit unit) {
    List<Cell> loop = readings.loop(unit.equipment().name());
    if (!loop.isEmpty()) {
      return loop.stream().map(List::of).toList();
    }
    if (unit.symbol().form() == Symbol.Form.EXCHANGER) {
      List<List<Cell>> rows = rows(unit, "duty", "duty");
      rows.addAll(rows(Owner.stream(unit.outlets().get(0)), "cold", "T"));
      rows.addAll(rows(Owner.stream(unit.outlets().get(1)), "hot", "T"));
      return rows;
    }
    List<List<Cell>> rows = rows(unit, "", "T");
    if (rows.isEmpty() && unit.symbol().form() == Symbol.Form.DRUM) {
      rows.addAll(rows(Owner.stream(unit.outlets().get(unit.outlets().size() - 1)), "", "T"));
    }
    rows.addAll(rows(unit, "", "P", "", "duty", "", "work"));
    return rows;
  }

  /** The hydrogen ratio stands at the first bed where gas joins the charge on its way there. */
  List<List<Cell>> gasAt(Scheme.Unit bed) {
    return gasJoins() && first(Symbol.Form.BED).filter(bed::equals).isPresent()
        ? rows(Owner.CASE, "H₂/HC", "chargeHydrogenRatio")
        : List.of();
  }

  private Optional<Scheme.Unit> first(Symbol.Form form) {
    return scheme.units.stream().filter(unit -> unit.symbol().form() == form).findFirst();
  }

  private boolean gasJoins() {
    boolean severalFeeds = scheme.streams.size() - scheme.sources.size() > 1;
    return (severalFeeds || scheme.streams.stream().anyMatch(scheme::isRecycle))
        && readings.of(Owner.CASE, "chargeHydrogenRatio").isPresent();
  }

  /** For the frame of a stream that enters or leaves. */
  List<List<Cell>> boundary(String stream) {
    List<List<Cell>> rows = new ArrayList<>(List.of(name(stream)));
    if (stream.equals(Owner.FEED.name())) {
      rows.addAll(rows(Owner.FEED, "Rate", "massFlow"));
      rows.addAll(gasJoins() ? List.of() : rows(Owner.FEED, "H₂/HC", "hydrogenRatio"));
      rows.addAll(rows(Owner.FEED, "T", "T", "P", "P", "Vapor", "vaporFraction", "Octane", "RON"));
    } else if (scheme.isProduct(stream)) {
      rows.set(0, name(Owner.PRODUCT.name()));
      rows.addAll(rows(Owner.PRODUCT, "Rate", "massFlow", "T", "T", "P", "P"));
      rows.addAll(rows(Owner.PRODUCT, "Benzene", "benzene", "Octane", "RON"));
    } else {
      rows.addAll(rows(Owner.stream(stream), "", "massFlow"));
    }
    return rows;
  }

  /** The ways to write a stream's name and flow beside its pipe, the best first. */
  List<List<List<Cell>>> beside(String stream) {
    List<Cell> row = new ArrayList<>(List.of(Cell.caption(stream)));
    readings.of(Owner.stream(stream), "massFlow").ifPresent(row::add);
    return List.of(List.of(row), row.stream().map(List::of).toList());
  }
}
