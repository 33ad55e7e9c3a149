package org.naphthatwin.workbench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.internal.table.Table;
import org.xml.sax.InputSource;

class ReportTest {
  private static final String MARKUP = "\"><script>x</script>";

  private static List<Plot> plots(String text, double[] values) {
    return List.of(
        new XyPlot(text, text, text)
            .line(text, values, values)
            .points(text, values, values, List.of(text))
            .horizontal(values[0], text)
            .parity(),
        new BarPlot(text, text, List.of(text, text)).series(text, values),
        new HeatMap(text, text, text, values, values, new double[][] {values, values}));
  }

  @Test
  void usersTextStaysTextAndNothingIsFetched() {
    String html =
        new Report(MARKUP)
            .heading(MARKUP)
            .warning(MARKUP)
            .list(List.of(MARKUP))
            .figures(Map.of(MARKUP, MARKUP))
            .foldedTable(MARKUP, new Table(MARKUP).row(MARKUP))
            .plots(plots(MARKUP, new double[] {1, 2}))
            .html();
    assertThat(html)
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "http:", "https:", "src=", "href=");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 1 + 1e-15, 1e-320, -1e308, Double.NaN, Double.POSITIVE_INFINITY})
  void anyValuesGiveWellFormedPlots(double value) throws Exception {
    for (double other : new double[] {value, 1}) {
      for (Plot plot : plots(MARKUP, new double[] {value, other})) {
        String svg = plot.svg();
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
        assertThat(svg).doesNotContain("NaN", "Infinity", "=\"\"");
      }
    }
  }

  @Test
  void aLongSeriesIsThinnedButKeepsItsPeak() {
    double[] x = IntStream.range(0, 500_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[123_457] = 7;
    String svg = new XyPlot("", "", "").points("", x, y).svg();
    assertThat(svg).contains("123457, 7").hasSizeLessThan(300_000);
  }

  @Test
  void ticksAreRound() {
    assertThat(new Axis(0.13, 0.72).ticks().stream().map(Axis::label))
        .containsExactly("0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
  }
}
