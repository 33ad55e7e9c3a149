package org.naphthatwin.workbench.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.naphthatwin.workbench.plant.PlantFiles.PENEX;
import static org.naphthatwin.workbench.plant.PlantFiles.join;
import static org.naphthatwin.workbench.plant.PlantFiles.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

/** The bundled plant days, rewritten in each form that engineers bring, read as the clean file. */
class SameAsCleanTest {
  private static final List<List<String>> GRID = grid();
  private static final List<String> HEADER = GRID.get(0);
  private static final List<List<String>> DAYS = GRID.subList(1, GRID.size());
  private static final String TEXT = join(GRID, ",");
  private static final Read CLEAN = read(TEXT);

  private static List<List<String>> grid() {
    try (InputStream in = PENEX.unwrap(CaseTree.class).replay().orElseThrow().open()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertSame(Read other) {
    assertThat(other.problems()).hasSize(46).containsOnly("");
    for (int i = 0; i < 46; i++) {
      assertThat(other.row(i).values()).isEqualTo(CLEAN.row(i).values());
    }
  }

  private static String name(int column) {
    return HEADER.get(column).replaceAll(" \\[.*", "");
  }

  private static String unit(int column) {
    return HEADER.get(column).replaceAll("^[^\\[]*\\[?|]", "");
  }

  private static String date(List<String> day) {
    return LocalDate.of(2014, 1, 1).plusDays(Long.parseLong(day.get(0))).toString();
  }

  private static List<String> across(IntFunction<String> cell) {
    return IntStream.range(0, HEADER.size()).mapToObj(cell).toList();
  }

  private static List<List<String>> under(List<List<String>> headers) {
    return Stream.concat(headers.stream(), DAYS.stream()).toList();
  }

  private static List<List<String>> turned(List<List<String>> grid) {
    return IntStream.range(0, HEADER.size())
        .mapToObj(i -> grid.stream().map(row -> row.get(i)).toList())
        .toList();
  }

  private static String renamed(UnaryOperator<String> rename) {
    return join(under(List.of(HEADER.stream().map(rename).toList())), ",");
  }

  @Test
  void theCleanFileIsReadInSi() {
    assertThat(CLEAN.hasTimes()).isFalse();
    assertThat(CLEAN.notices()).isEmpty();
    assertThat(CLEAN.row(2).label()).isEqualTo("4");
    assertThat(CLEAN.row(2).line()).isEqualTo(4);
    assertThat(CLEAN.input(0, "feed.T")).isCloseTo(446.38, withinPercentage(1e-10));
    assertThat(CLEAN.input(0, "feed.P"))
        .isCloseTo(33.46 * 98066.5 + 101325, withinPercentage(1e-10));
    assertThat(CLEAN.input(0, "feed.flow.H2")).isCloseTo(2.25e6 / 86400, withinPercentage(1e-10));
    assertThat(CLEAN.row(0).measured()).hasSize(7);
    assertThat(CLEAN.row(0).analysis().orElseThrow().amounts()).hasSize(18);
  }

  @Test
  void delimitersAndLineEnds() {
    assertSame(read(join(GRID, "\t")));
    assertSame(read(TEXT.replace("\n", "\r\n")));
    assertSame(read(TEXT.replace("\n", "\r").strip()));
    assertSame(read("sep=;\n" + join(GRID, ";").replaceAll("(\\d)\\.(\\d)", "$1,$2")));
    assertSame(read(TEXT.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1254"})
  void encodingsWithAndWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    String text = "Reaktör günlüğü\n" + TEXT.replace("degC", "°C").replace("cm2", "cm²");
    assertSame(read(text.getBytes(charset), ReadOptions.DEFAULT));
    if (name.startsWith("UTF")) {
      assertSame(read(("\uFEFF" + TEXT).getBytes(charset), ReadOptions.DEFAULT));
    }
  }

  @Test
  void aWorkbookWhoseDataIsOnItsSecondSheet() {
    assertSame(
        read(PlantFiles.workbook(List.of(List.of(List.of("Notes")), GRID)), ReadOptions.DEFAULT));
  }

  @Test
  void titlesUnitsAndDescriptions() {
    List<String> descriptions = across(i -> i == 0 ? "Description" : "Signal of " + name(i));
    List<String> units = across(SameAsCleanTest::unit);
    String titles = "Penex unit, daily data\n\nExported 2014-03-01,by the historian\n";
    assertSame(
        read(
            titles
                + join(under(List.of(across(SameAsCleanTest::name), descriptions, units)), ",")));
    assertSame(read(join(under(List.of(across(SameAsCleanTest::name), units, descriptions)), ",")));
    List<String> likeDates = across(i -> "Reactor 1 point " + i);
    assertSame(read(join(under(List.of(HEADER, likeDates)), ",")));
  }

  @Test
  void theTagTableGivesMissingUnits() {
    assertSame(read(renamed(cell -> cell.replaceAll(" \\[.*", ""))));
  }

  @Test
  void letterCaseSpacesAndEmptyRowsAndColumns() {
    assertSame(read(renamed(cell -> cell.toUpperCase(Locale.ROOT))));
    assertSame(
        read(renamed(cell -> cell.toLowerCase(Locale.ROOT).replace('[', '(').replace(']', ')'))));
    assertSame(read(TEXT.replace(",", " ,\u00A0")));
    assertSame(read("," + TEXT.replace(",", ",,").replace("\n", ",,\n,,,\n\n,")));
  }

  @Test
  void anEmptyFirstColumnIsNoLabel() {
    assertThat(read(",day,9600TIC006\n,7,160").row(0).label()).isEqualTo("7");
  }

  @Test
  void numberedTimesAndQualitiesEachSpeakForTheirOwnTag() {
    Read read =
        read(
            """
            Time.0,9600TI017,Quality,Time 1,9600TI018,Quality.1
            2024-03-01 10:00,179,Good,2024-03-01 11:00,180,Good
            2024-03-01 12:00,179,Good,2024-03-01 12:00,0,Bad
            """);
    assertThat(read.rows())
        .extracting(row -> String.join(" ", row.values().keySet()))
        .containsExactly("9600TI017", "9600TI018", "9600TI017");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Naphtha feed [t/h],Hydrogen/hydrocarbon ratio,feed.wt.nC5 [wt%],feed.wt.nC6 [wt%]",
        "Mass flow [t/h],H2 to HC ratio,feed.x.nC5 [wt%],feed.x.nC6 [wt%]",
        "Total feed rate [t/h],feed.H2Ratio,Feed fraction nC5 [wt%],Feed fraction nC6 [wt%]",
        "Total [t/h],H2/feed molar ratio,nC5 [wt%],nC6 [wt%]"
      })
  void usualHeadingsOfATotalFeed(String header) {
    String usual = "Feed [t/h],H2/HC,nC5 [wt%],nC6 [wt%]";
    Read read = read(header + "\n90,0.2,40,60");
    assertThat(read.notices()).isEmpty();
    assertThat(read.row(0).inputs()).isEqualTo(read(usual + "\n90,0.2,40,60").row(0).inputs());
  }

  @Test
  void anAnalysisDoesNotBorrowTheUnitOfAFlow() {
    assertThatThrownBy(() -> read("feed.composition.nC5,feed.composition.nC6\n40,60"))
        .hasMessageContaining("no unit is given");
  }

  @Test
  void variablesAndSpeciesByOtherNames() {
    assertSame(
        read(
            renamed(
                cell ->
                    cell.replace("9600TIC006", "feed.T")
                        .replace("9600TI018", "product.T")
                        .replace("lab.", "product.flow."))));
    assertSame(
        read(
            renamed(
                cell ->
                    cell.replace("DMB22", "22DMB")
                        .replace("DMB23", "2,3-DMB")
                        .replace("MP2", "2-methylpentane")
                        .replace(".BZ", ".Benzene"))));
    assertSame(read(renamed(cell -> cell.replace("feed.flow.", "").replace("lab.", "Product "))));
    assertSame(read(renamed(cell -> cell.replaceAll("(9600\\w+)", "$1.PV"))));
  }

  @Test
  void titlesOverGroupsSayWhoseAnalysisItIs() {
    List<String> groups =
        across(
            i ->
                name(i).equals("feed.flow.H2")
                    ? "Feed"
                    : name(i).equals("lab.H2") ? "Product" : "");
    List<String> bare = across(i -> HEADER.get(i).replaceAll("feed.flow.|lab.", ""));
    assertSame(read(join(under(List.of(groups, bare)), ",")));
  }

  @Test
  void daysAcross() {
    assertSame(read(join(turned(GRID), ",")));
    List<List<String>> dated = new ArrayList<>();
    dated.add(across(i -> i == 0 ? "Component" : name(i)));
    dated.add(across(i -> i == 0 ? "Unit" : unit(i)));
    DAYS.forEach(day -> dated.add(across(i -> i == 0 ? date(day) : day.get(i))));
    Read read = read("Laboratory report\n" + join(turned(dated), ";") + "Signed, the chemist\n");
    assertSame(read);
    assertThat(read.times().get(0)).isEqualTo("2014-01-02T00:00:00Z");
    assertThat(read.row(0).place()).endsWith("days.csv: column 3");
  }

  @Test
  void oneRowASampleInAnyOrder() {
    List<List<String>> samples = new ArrayList<>();
    for (List<String> day : DAYS) {
      for (int i = 1; i < HEADER.size(); i++) {
        samples.add(List.of(name(i), date(day) + " 08:00", day.get(i), "Good"));
      }
    }
    assertSame(read("tag,time,value,quality\n" + join(samples, ",")));
    assertSame(read(join(samples, ",")));
    Collections.shuffle(samples, new Random(1));
    assertSame(read("Export\nTagName;TimeStamp;Value;Status\n" + join(samples, ";")));
  }

  @Test
  void oneRowASampleByDayWithUnits() {
    List<List<String>> samples = new ArrayList<>(List.of(List.of("day", "tag", "value", "unit")));
    for (int i = 1; i < HEADER.size(); i++) {
      for (List<String> day : DAYS) {
        samples.add(List.of(day.get(0), name(i), day.get(i), unit(i)));
      }
    }
    Read read = read(join(samples, ","));
    assertSame(read);
    assertThat(read.hasTimes()).isFalse();
    assertThat(read.row(2).label()).isEqualTo("4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,NAME",
        "NAME time,NAME",
        "NAME.Timestamp,NAME.Value",
        ",NAME",
        "NAME,",
        "NAME,|Timestamp,Value"
      })
  void aTimeAndValuePairForEachTag(String pattern) {
    StringBuilder text = new StringBuilder();
    for (String row : pattern.split("\\|", -1)) {
      text.append(
          String.join(",", across(i -> row.replace("NAME", name(i))).subList(1, HEADER.size()))
              + "\n");
    }
    for (List<String> day : DAYS) {
      text.append(
          String.join(",", across(i -> date(day) + "," + day.get(i)).subList(1, HEADER.size()))
              + "\n");
    }
    assertSame(read(text.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MOLE", "MASS"})
  void aTotalFlowWithAnAnalysisAndAHydrogenRatio(Basis basis) {
    List<Species> charge = PENEX.model().species().subList(1, 18);
    StringBuilder text =
        new StringBuilder("Feed flow [" + (basis == Basis.MOLE ? "mol/s" : "kg/s") + "],H2/HC");
    charge.forEach(species -> text.append("," + species.id() + " [" + basis.symbol() + "]"));
    for (int day = 0; day < 46; day++) {
      int row = day;
      double moles =
          charge.stream().mapToDouble(s -> CLEAN.input(row, "feed.flow." + s.id())).sum();
      double[] amounts =
          charge.stream()
              .mapToDouble(s -> basis.perMole(s) * CLEAN.input(row, "feed.flow." + s.id()))
              .toArray();
      double total = Arrays.stream(amounts).sum();
      text.append("\n" + total + "," + CLEAN.input(row, "feed.flow.H2") / moles);
      for (double amount : amounts) {
        text.append("," + 98 * amount / total);
      }
    }
    Read read = read(text.toString());
    for (int day = 0; day < 46; day++) {
      // The plant's file has no other C7 than n-heptane.
      for (Species species : PENEX.model().species().subList(0, 18)) {
        String flow = "feed.flow." + species.id();
        assertThat(read.input(day, flow))
            .isCloseTo(CLEAN.input(day, flow), withinPercentage(1e-10));
      }
    }
    assertThat(read.notices())
        .singleElement()
        .asString()
        .contains("days.csv:2", "98 %", "normalized");
  }
}
