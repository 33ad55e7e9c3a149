package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.workbench.internal.findings.Document;
import org.naphthatwin.workbench.internal.table.Pair;
import org.naphthatwin.workbench.internal.table.Table;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.validation.internal.Contender.Errors;

/** Comparisons as tables: their errors, or with {@code values} every number that was compared. */
public record ValidationTables(List<Comparison> comparisons, boolean values) {

  private static final int MOST_VALUES_UNASKED = 30;

  public Document document() {
    Document document = new Document();
    for (Comparison comparison : comparisons) {
      document.wrapped(
          List.of(
              "== " + comparison.plant() + ", " + comparison.name() + ": " + comparison.about()));
      if (values || comparison.data().size() <= MOST_VALUES_UNASKED) {
        document.table("Values", valueTable(comparison));
      }
      document.table("Absolute errors: mean / worst", errorTable(comparison));
      List<String> sentences = new ArrayList<>(new Verdicts(comparison).sentences());
      if (!comparison.note().isEmpty()) {
        sentences.add(comparison.note());
      }
      document.wrapped(sentences);
    }
    return document;
  }

  private static Table valueTable(Comparison comparison) {
    Table table = wide(comparison, "row", "name", "unit", "reference");
    for (Datum datum : comparison.data()) {
      Quantity quantity = datum.quantity();
      List<Object> row = new ArrayList<>(List.of(datum.row(), datum.name(), quantity));
      row.add(Verdicts.amount(datum.value(), quantity));
      comparison
          .contenders()
          .forEach(each -> row.add(Verdicts.amount(each.value(datum), quantity)));
      table.row(row);
    }
    return table;
  }

  private static Table errorTable(Comparison comparison) {
    Table table = wide(comparison, "measurement", "unit", "n");
    List<Object> kinds = new ArrayList<>(List.of("", "", ""));
    comparison.contenders().forEach(each -> kinds.add("(" + each.kind().word() + ")"));
    table.row(kinds);
    for (String measurement : comparison.measurements()) {
      Quantity quantity = comparison.errorQuantity(measurement);
      List<Object> row = new ArrayList<>(List.of(measurement, quantity));
      row.add(comparison.dataOf(measurement).size());
      for (Contender contender : comparison.contenders()) {
        Errors errors = comparison.errors(contender, measurement);
        row.add(
            new Pair(
                "mean",
                Verdicts.amount(errors.mean(), quantity),
                "worst",
                Verdicts.amount(errors.count() > 1 ? errors.worst() : Double.NaN, quantity)));
      }
      table.row(row);
    }
    return table;
  }

  private static Table wide(Comparison comparison, String... first) {
    List<String> headers = new ArrayList<>(List.of(first));
    comparison.contenders().forEach(each -> headers.add(each.role().heading));
    return new Table(headers);
  }

  /**
   * All comparisons in one table for programs, whose numbers are in the unit that their row names.
   */
  public Table flat(UnitSystem units) {
    List<String> headers =
        new ArrayList<>(List.of("case", "comparison", "measurement", "source", "kind", "unit"));
    headers.addAll(
        values
            ? List.of("row", "name", "reference", "value")
            : List.of("count", "meanError", "worstError", "verdict"));
    Table table = new Table(headers);
    for (Comparison comparison : comparisons) {
      for (String measurement : comparison.measurements()) {
        for (Contender each : comparison.contenders()) {
          String source = each.role().name().toLowerCase(Locale.ROOT).replace('_', '-');
          for (List<Object> cells : cells(comparison, measurement, each, units)) {
            List<Object> row =
                new ArrayList<>(
                    List.of(
                        comparison.plant(),
                        comparison.name(),
                        measurement,
                        source,
                        each.kind().word()));
            row.addAll(cells);
            table.row(row);
          }
        }
      }
    }
    return table;
  }

  private List<List<Object>> cells(
      Comparison comparison, String measurement, Contender contender, UnitSystem units) {
    List<Datum> data = comparison.dataOf(measurement);
    Quantity quantity = values ? data.get(0).quantity() : comparison.errorQuantity(measurement);
    Unit unit = units.unit(quantity);
    if (values) {
      return data.stream()
          .map(
              d ->
                  List.<Object>of(
                      unit.symbol(),
                      d.row(),
                      d.name(),
                      unit.fromSi(d.value()),
                      unit.fromSi(contender.value(d))))
          .toList();
    }
    Errors errors = contender.errors(data);
    return List.of(
        List.of(
            unit.symbol(),
            errors.count(),
            unit.fromSi(errors.mean()),
            unit.fromSi(errors.worst()),
            verdict(comparison, measurement, contender)));
  }

  private static String verdict(Comparison comparison, String measurement, Contender contender) {
    if (contender.role() != comparison.judged().role()) {
      return new Verdicts(comparison).losesTo(contender, measurement) ? "beats ours" : "";
    }
    if (comparison.targets().stream().noneMatch(each -> each.measurement().equals(measurement))) {
      return "";
    }
    return comparison.missed().contains(measurement) ? "target missed" : "target met";
  }
}
