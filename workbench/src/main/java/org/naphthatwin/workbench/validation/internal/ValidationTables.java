package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Table;
import org.naphthatwin.workbench.study.internal.Format;
import org.naphthatwin.workbench.validation.internal.Contender.Errors;

/**
 * Comparisons as text: their errors, or with {@code values} every number that was compared. JSON is
 * in SI, and the rest in plant units.
 */
public record ValidationTables(List<Comparison> comparisons, boolean values) {
  private static final int LINE_WIDTH = 110;
  private static final int MOST_VALUES_UNASKED = 30;

  public String show(Format format) {
    return switch (format) {
      case TABLE -> String.join("\n", comparisons.stream().map(this::text).toList());
      case CSV -> flat(false).toCsv();
      case JSON -> flat(true).toJson();
    };
  }

  private String text(Comparison comparison) {
    StringBuilder text = new StringBuilder();
    text.append(
        wrapped("== " + comparison.plant() + ", " + comparison.name() + ": " + comparison.about()));
    if (values || comparison.data().size() <= MOST_VALUES_UNASKED) {
      text.append("\nValues\n").append(valueTable(comparison).toText());
    }
    text.append("\nAbsolute errors: mean / worst\n")
        .append(errorTable(comparison).toText())
        .append('\n');
    new Verdicts(comparison).sentences().forEach(sentence -> text.append(wrapped(sentence)));
    return comparison.note().isEmpty() ? text.toString() : text + wrapped(comparison.note());
  }

  private static Table valueTable(Comparison comparison) {
    Table table = wide(comparison, "row", "name", "unit", "reference");
    for (Datum datum : comparison.data()) {
      Quantity quantity = datum.quantity();
      List<Object> row =
          new ArrayList<>(List.of(datum.row(), datum.name(), Numbers.unit(quantity)));
      row.add(Verdicts.shown(datum.value(), quantity));
      comparison.contenders().forEach(each -> row.add(Verdicts.shown(each.value(datum), quantity)));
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
      List<Object> row = new ArrayList<>(List.of(measurement, Numbers.unit(quantity)));
      row.add(comparison.dataOf(measurement).size());
      for (Contender contender : comparison.contenders()) {
        Errors errors = comparison.errors(contender, measurement);
        row.add(
            Verdicts.shown(errors.mean(), quantity)
                + (errors.count() > 1 ? " / " + Verdicts.shown(errors.worst(), quantity) : ""));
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

  private Table flat(boolean si) {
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
          for (List<Object> cells : cells(comparison, measurement, each, si)) {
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
      Comparison comparison, String measurement, Contender contender, boolean si) {
    List<Datum> data = comparison.dataOf(measurement);
    Quantity quantity = values ? data.get(0).quantity() : comparison.errorQuantity(measurement);
    Unit unit = si ? quantity.si() : quantity.display();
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

  private static String wrapped(String paragraph) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : Table.show(paragraph).strip().split(" +", -1)) {
      if (text.length() - lineStart + word.length() >= LINE_WIDTH) {
        lineStart = text.append('\n').length();
        text.append("   ");
      } else if (!text.isEmpty()) {
        text.append(' ');
      }
      text.append(word);
    }
    return text.append('\n').toString();
  }
}
