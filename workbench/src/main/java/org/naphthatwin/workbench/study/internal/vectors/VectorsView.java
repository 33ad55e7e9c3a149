package org.naphthatwin.workbench.study.internal.vectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.findings.Findings;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.report.XyPlot;
import org.naphthatwin.workbench.internal.table.Amount;
import org.naphthatwin.workbench.internal.table.Field;
import org.naphthatwin.workbench.internal.table.LongTable;
import org.naphthatwin.workbench.internal.table.Rounding;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.study.internal.state.StateReport;
import org.naphthatwin.workbench.study.internal.vectors.YieldVectors.Shift;

/** Yield vectors as tables, as the rows of a matrix, and as a report. */
public final class VectorsView implements Findings {
  private static final Rounding DIGITS = Rounding.decimals(3);

  private final YieldVectors vectors;
  private final List<Slate.Item> items;
  private final List<Shift> shifts;

  public VectorsView(YieldVectors vectors) {
    this.vectors = vectors;
    items = vectors.slate.items();
    shifts = vectors.shifts.stream().filter(shift -> !shift.changes().isEmpty()).toList();
  }

  private List<String> basis() {
    return List.of(
        "Yields are by mass of the charge, net of the hydrogen and gas that are fed. Each delta is for one step up.",
        vectors.octane.isPresent()
            ? "Deltas of the feed and of inputs hold RON "
                + Numbers.significant(vectors.octane.getAsDouble(), 4)
                + " by the inlet temperatures."
            : "Deltas of the feed and of inputs hold the inlet temperatures.");
  }

  private String linearity() {
    return "Within a range, each yield is within "
        + Quantity.FRACTION.show(vectors.tolerance)
        + " of the charge from its line, and RON within "
        + Numbers.brief(100 * vectors.tolerance)
        + ", one delta at a time.";
  }

  private static Amount change(Field field, double si, Rounding rounding) {
    return new Amount(si, field.quantity().difference(), rounding);
  }

  private Table matrix() {
    List<String> headings = new ArrayList<>(List.of("Item", "Unit", "Base"));
    shifts.forEach(shift -> headings.add(shift.delta().field().name()));
    Table table = new Table(headings);
    int yields = (int) items.stream().filter(Slate.Item::isYield).count();
    for (int i = 0; i < items.size(); i++) {
      Field field = items.get(i).field();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  field.name(),
                  field.quantity(),
                  field.amount(items.get(i).at(vectors.base), DIGITS)));
      for (Shift shift : shifts) {
        row.add(change(field, shift.changes().get(i), DIGITS));
      }
      table.row(row);
      if (i == yields - 1) {
        List<Object> total = new ArrayList<>(List.of("total", Quantity.FRACTION));
        total.add(
            field.amount(
                items.stream().limit(yields).mapToDouble(item -> item.at(vectors.base)).sum(),
                DIGITS));
        shifts.forEach(
            shift ->
                total.add(
                    field.amount(
                        shift.changes().stream().limit(yields).mapToDouble(x -> x).sum(), DIGITS)));
        table.row(total);
      }
    }
    return table;
  }

  private Table ranges() {
    Table table = new Table("Delta", "Unit", "Base", "Step", "Linear from", "To", "Below", "Above");
    for (Shift shift : shifts) {
      Delta delta = shift.delta();
      Field field = delta.field();
      table.row(
          field.name(),
          field.quantity(),
          field.amount(delta.base()),
          change(field, delta.step(), Rounding.USUAL),
          field.amount(delta.base() + shift.down().steps() * delta.step()),
          field.amount(delta.base() + shift.up().steps() * delta.step()),
          shift.down().reason(),
          shift.up().reason());
    }
    return table;
  }

  @Override
  public Document document() {
    return new Document()
        .text(basis())
        .table("Vectors", matrix())
        .table("Linear ranges", ranges())
        .text(linearity());
  }

  /** The base, and then each delta, with its step in its own column and its range in steps. */
  public LongTable rows() {
    List<Field> fields =
        new ArrayList<>(
            List.of(new Field("vector"), new Field("leastSteps"), new Field("mostSteps")));
    List<Object> base = new ArrayList<>(List.of("base", 0, 0));
    for (Shift shift : shifts) {
      Field varied = shift.delta().field();
      fields.add(new Field("varied." + varied.name(), varied.quantity(), 0));
      base.add(varied.amount(shift.delta().base()));
    }
    for (Slate.Item item : items) {
      fields.add(item.field());
      base.add(item.field().amount(item.at(vectors.base)));
    }
    List<List<Object>> rows = new ArrayList<>(List.of(base));
    for (Shift shift : shifts) {
      String name = shift.delta().field().name();
      List<Object> row = new ArrayList<>(List.of(name, shift.down().steps(), shift.up().steps()));
      for (Shift other : shifts) {
        Delta delta = other.delta();
        row.add(
            change(
                delta.field(),
                delta.field().name().equals(name) ? delta.step() : 0,
                Rounding.USUAL));
      }
      for (int i = 0; i < items.size(); i++) {
        row.add(change(items.get(i).field(), shift.changes().get(i), Rounding.USUAL));
      }
      rows.add(row);
    }
    return LongTable.of(fields, rows);
  }

  @Override
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(Notice.warnings("base", vectors.base.problems()));
    for (Shift shift : vectors.shifts) {
      String name = shift.delta().field().name();
      if (shift.changes().isEmpty()) {
        notices.add(
            new Notice(
                Notice.Level.NO_RESULT,
                name,
                new Problem(Problem.Kind.NOTE, "no vector, since " + shift.up().reason())));
      } else if (shift.down().steps() == shift.up().steps()) {
        notices.add(
            new Notice(
                Notice.Level.WARNING,
                name,
                new Problem(
                    Problem.Kind.NOTE, "not linear even over one step; try a smaller one")));
      }
      shift.tried().entrySet().stream()
          .filter(
              point ->
                  point.getKey() >= shift.down().steps() && point.getKey() <= shift.up().steps())
          .flatMap(point -> point.getValue().problems().stream())
          .filter(
              problem ->
                  notices.stream()
                      .noneMatch(said -> said.problem().topic().equals(problem.topic())))
          .findFirst()
          .ifPresent(
              problem ->
                  notices.add(
                      new Notice(Notice.Level.WARNING, "within the range of " + name, problem)));
    }
    return notices;
  }

  public Report report() {
    Report page = StateReport.page(vectors.unit.model(), "yield vectors");
    basis().forEach(page::text);
    page.table(matrix())
        .note(
            "The model's own imbalance, "
                + Numbers.significant(vectors.slate.imbalance(vectors.base), 2)
                + " of the charge, is taken up by the product.");
    notices().forEach(notice -> page.warning(notice.text()));
    page.heading("Linear ranges").table(ranges()).note(linearity());
    int product = (int) items.stream().filter(Slate.Item::isYield).count() - 1;
    return page.plots(
        shifts.stream().flatMap(shift -> Stream.of(plot(shift, product), plot(shift, 0))).toList());
  }

  private XyPlot plot(Shift shift, int position) {
    Slate.Item item = items.get(position);
    Field field = item.field();
    Delta delta = shift.delta();
    DoubleUnaryOperator place = steps -> delta.field().shown(delta.base() + steps * delta.step());
    double[] steps = shift.tried().keySet().stream().mapToDouble(count -> count).toArray();
    double[] x = Arrays.stream(steps).map(place).toArray();
    return new XyPlot(
            field.name() + " by " + delta.field().name(), delta.field().label(), field.label())
        .points(
            "model",
            x,
            shift.tried().values().stream()
                .mapToDouble(state -> field.shown(item.at(state)))
                .toArray())
        .line(
            "vector",
            x,
            Arrays.stream(steps)
                .map(
                    count ->
                        field.shown(item.at(vectors.base) + count * shift.changes().get(position)))
                .toArray())
        .vertical(place.applyAsDouble(shift.down().steps()), "from")
        .vertical(place.applyAsDouble(shift.up().steps()), "to");
  }
}
