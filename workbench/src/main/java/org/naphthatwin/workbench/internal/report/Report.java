package org.naphthatwin.workbench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.naphthatwin.workbench.internal.report.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.Version;
import org.naphthatwin.workbench.internal.table.Table;

/** One HTML page that needs no network and no script. All text given to it is escaped. */
public final class Report {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Report(String title) {
    this.title = title;
    element("h1", "", title);
  }

  public Report heading(String text) {
    return element("h2", "", text);
  }

  public Report text(String paragraph) {
    return element("p", "", paragraph);
  }

  /** Small print, such as a method or a source. */
  public Report note(String paragraph) {
    return element("p", " class=\"note\"", paragraph);
  }

  public Report warning(String paragraph) {
    return element("p", " class=\"warning\"", paragraph);
  }

  public Report code(String text) {
    return element("pre", "", text);
  }

  public Report list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", "", item));
    body.append("</ul>\n");
    return this;
  }

  /** Headline figures as cards, from label to value, in the map's order. */
  public Report figures(Map<String, String> figures) {
    body.append("<dl>\n");
    figures.forEach(
        (label, value) -> {
          body.append("<div>");
          element("dt", "", label).element("dd", "", value);
          body.append("</div>\n");
        });
    body.append("</dl>\n");
    return this;
  }

  public Report table(Table table) {
    String[] align = new String[table.headers().size()];
    body.append("<div class=\"scroll\"><table>\n<thead><tr>");
    for (int i = 0; i < align.length; i++) {
      align[i] = table.isNumeric(i) ? " class=\"n\"" : "";
      element("th", align[i], table.headers().get(i));
    }
    body.append("</tr></thead>\n<tbody>");
    for (List<?> row : table.rows()) {
      body.append("<tr>");
      for (int i = 0; i < align.length; i++) {
        element("td", align[i], Table.show(row.get(i)));
      }
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
    return this;
  }

  /** A long table, which opens on a click. */
  public Report foldedTable(String summary, Table table) {
    body.append("<details>");
    element("summary", "", summary).table(table);
    body.append("</details>\n");
    return this;
  }

  public Report plots(Plot... plots) {
    return plots(List.of(plots));
  }

  /** Side by side, as far as the page is wide. */
  public Report plots(List<? extends Plot> plots) {
    body.append("<div class=\"plots\">\n");
    plots.forEach(plot -> body.append("<figure>").append(plot.svg()).append("</figure>\n"));
    body.append("</div>\n");
    return this;
  }

  /** One plot as wide as the page. */
  public Report figure(Plot plot) {
    body.append("<figure>").append(plot.svg()).append("</figure>\n");
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + ("<title>" + escape(title) + "</title>\n<style>\n" + style() + "</style>\n</head>\n")
        + ("<body>\n<main>\n" + body + "</main>\n")
        + ("<footer>Naphtha Twin " + Version.NUMBER + "</footer>\n</body>\n</html>\n");
  }

  public void write(Path file) {
    AtomicFile.write(file, html());
  }

  private Report element(String tag, String attributes, String text) {
    body.append('<').append(tag).append(attributes).append('>');
    body.append(escape(text)).append("</").append(tag).append('>');
    return this;
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
