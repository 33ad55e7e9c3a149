package org.naphthatwin.workbench.internal.report;

import static org.naphthatwin.workbench.internal.report.Html.escape;

import java.util.List;
import org.naphthatwin.workbench.internal.diagram.Box;
import org.naphthatwin.workbench.internal.diagram.Cell;
import org.naphthatwin.workbench.internal.diagram.Drawing;

/** Paints a flow diagram for a report. Each stream bears its number in the stream table. */
public record FlowDiagram(Drawing drawing) implements Plot {
  private static final String INK = "#1f2933";
  private static final String MUTED = "#616e7c";
  private static final String RECYCLE = "#c25400";

  /** A small diagram gets margins, so that it is not blown up to the width of the page. */
  private static final int LEAST_WIDTH = 1100;

  @Override
  public String svg() {
    Box bounds = drawing.bounds();
    int width = Math.max(LEAST_WIDTH, bounds.width());
    int left = bounds.left() - (width - bounds.width()) / 2;
    StringBuilder svg = new StringBuilder("<svg viewBox=\"" + left + " " + bounds.top());
    svg.append(" " + width + " " + bounds.height() + "\" role=\"img\" aria-label=\"Flow diagram\"")
        .append(" font-family=\"system-ui, sans-serif\"")
        .append(" font-size=\"" + Cell.FONT_SIZE + "\" fill=\"" + INK + "\"")
        .append(" stroke-linejoin=\"round\">\n");
    drawing.figures().forEach(figure -> paint(svg, figure));
    for (int i = 0; i < drawing.pipes().size(); i++) {
      paint(svg, drawing.pipes().get(i), i + 1);
    }
    return svg.append("</svg>").toString();
  }

  private static void paint(StringBuilder svg, Drawing.Figure figure) {
    String title = figure.name() + (figure.type().isEmpty() ? "" : ": " + figure.type());
    svg.append("<g><title>" + escape(title) + "</title>")
        .append("<g transform=\"" + figure.transform() + "\" stroke-width=\"1.3\"")
        .append(" stroke=\"" + (figure.type().isEmpty() ? MUTED : INK) + "\">");
    for (Drawing.Shape shape : figure.shapes()) {
      String fill = shape.ink() == Drawing.Ink.DETAIL ? "none" : figure.fill();
      svg.append("<path d=\"" + shape.path() + "\" fill=\"" + fill + "\"/>");
    }
    write(svg.append("</g>"), figure.labels());
    svg.append("</g>\n");
  }

  private static void paint(StringBuilder svg, Drawing.Pipe pipe, int number) {
    String color = pipe.isRecycle() ? RECYCLE : INK;
    svg.append("<g><title>" + escape(pipe.stream()) + "</title>")
        .append("<path d=\"" + pipe.path() + "\" fill=\"none\" stroke=\"" + color + "\"")
        .append(" stroke-width=\"1.5\"/><path d=\"" + pipe.arrows() + "\" fill=\"" + color + "\"/>")
        .append("<g transform=\"translate(" + pipe.number().x() + " " + pipe.number().y() + ")\">")
        .append("<path d=\"M-11 0L-6-8H6L11 0 6 8H-6Z\" fill=\"#fff\" stroke=\"" + MUTED + "\"/>")
        .append("<text y=\"4\" font-size=\"11\" text-anchor=\"middle\">" + number + "</text></g>");
    write(svg, pipe.labels());
    svg.append("</g>\n");
  }

  private static void write(StringBuilder svg, List<Drawing.Label> labels) {
    for (Drawing.Label label : labels) {
      Cell.Style style = label.cell().style();
      svg.append("<text x=\"" + label.x() + "\" y=\"" + label.baseline() + "\"")
          .append(" text-anchor=\"" + label.anchor().word() + "\"")
          .append(style == Cell.Style.NAME ? " font-weight=\"bold\"" : "")
          .append(style == Cell.Style.CAPTION ? " fill=\"" + MUTED + "\"" : "")
          .append(">" + escape(label.cell().text()) + "</text>");
    }
  }
}
