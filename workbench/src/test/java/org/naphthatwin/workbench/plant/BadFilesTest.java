package org.naphthatwin.workbench.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.naphthatwin.workbench.plant.PlantFiles.read;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

class BadFilesTest {
  private static final List<String> SAMPLES =
      List.of(
          "Title\nday,9600TIC006,feed.P,lab.iC5 [wt%],quality\n,degC,bar,,\n1,160,\"33,5\",<0.01,Good\n2,161,34,12,Bad\n",
          "tag;time;value;unit\n9600TIC006;27.10.2024 02:30;160,5;degC\nfeed.P;15-Mar-24 14:30:00;3.400;kPa\n",
          "Component\tUnit\t2024-01-01\t2024-01-02\nFeed\niC5\twt%\t50\t49\nnC5\twt%\t50\t51\nfeed\tt/h\t90\t91\n",
          "9600TIC006,,9600TI018,\nTime,Value,Time,Value\n45366.5,160,45366.6,175\n45367,161,,\n");
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\"",
          "[",
          "]",
          "(",
          "+",
          "%",
          "-",
          ".",
          "0",
          "99999999999999999999",
          "1e308",
          " ",
          "time",
          "feed.",
          "value",
          "tag",
          ":",
          "/",
          "\u0000",
          "İ");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                            | days.csv: expected a table, found an empty file
          feed.T [K]~                       | days.csv:1: expected rows of values
          a,b~1,2                           | days.csv:1: expected a header that names variables
          feed.T~160                        | days.csv:1: feed.T: no unit is given
          feed.T [bar]~160                  | days.csv:1: feed.T: 'bar' is not a unit of temperature
          feed.T [K]~degC~160               | days.csv:2: feed.T: the header says K, but this row says degC
          x~feed.T [K],9600TIC006~430,160   | days.csv:2: 'feed.T' and '9600TIC006' both give feed.T
          feed.P [bar],fed.T [K]~30,430     | unknown column 'fed.T'; did you mean 'feed.T'?
          fed.T [K]~430                     | unknown column 'fed.T'; did you mean 'feed.T'?
          feed.T [K],feed.flow.XYZ [mol/s]~430,1 | days.csv:1: unknown column 'feed.flow.XYZ'
          iC5 [wt%],nC5 [mol%]~50,50        | expected one basis for an analysis
          LHSV [1/h],feed [t/h]~2,90        | both set the feed rate
          feed.T [K]~430~"431~432           | days.csv:3: a quotation mark opens a cell here
          """)
  void filesThatAreRefused(String text, String message) {
    assertThatThrownBy(() -> read(text == null ? "" : text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void unusableRowsAreReportedAndTheOthersKept() {
    Read read = read("feed.T [degC],feed.flow.H2\n160,-1\n,4\n160,5,4\n9000,4\n161,4\nAverage,4");
    assertThat(read.problems())
        .satisfiesExactly(
            negative -> assertThat(negative).contains("feed.flow.H2: expected a value from 0"),
            empty -> assertThat(empty).isEqualTo("feed.T: expected a value, found none"),
            slipped -> assertThat(slipped).contains("expected 2 cells"),
            hot -> assertThat(hot).contains("found 9000 degC"),
            good -> assertThat(good).isEmpty());
    assertThatThrownBy(() -> read.row(1).inputs()).hasMessageContaining("days.csv:3: feed.T");
    assertThat(read.notices()).singleElement().asString().contains("days.csv:7", "Average");
  }

  @Test
  void otherSignalsArePassedOverWithANotice() {
    Read read = read("feed.T [K],Operator,9600PI057,Octane,T\n430,A,3,80,20");
    assertThat(read.problems()).containsExactly("");
    assertThat(read.notices())
        .singleElement()
        .asString()
        .contains("Operator, 9600PI057, Octane, T");
  }

  @Test
  void optionsNameAndDropColumns() {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withColumn("TI100", "feed.T [degC]")
            .withColumn("feed.P", "[bar]")
            .withIgnored(List.of("feed.note"));
    Read read = read("TI100,feed.P,feed.note\n160,30,x", options);
    assertThat(read.row(0).values())
        .containsOnlyKeys("9600TIC006", "9600PI056")
        .containsValues(433.15, 3e6);
    assertThat(read.notices()).isEmpty();
  }

  @Test
  void limitsAndOtherKindsOfFile() {
    assertThatThrownBy(() -> read("feed.T [K]\n" + "4".repeat(1_000_001)))
        .hasMessageContaining("days.csv:2: expected at most 1000000 characters");
    assertThatThrownBy(() -> read("day,feed.T [K]\n4" + ",4".repeat(20_000)))
        .hasMessageContaining("at most 16384 cells");
    assertThatThrownBy(() -> read(new byte[100], ReadOptions.DEFAULT))
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> read("PK\3\4 cut short")).hasMessageContaining("not a readable .xlsx");
    assertThatThrownBy(() -> read(new byte[] {-48, -49, 17, -32}, ReadOptions.DEFAULT))
        .hasMessageContaining("old .xls");
  }

  @Property(tries = 600, seed = "5")
  void aDamagedFileGivesFiniteValuesOrAnErrorThatNamesIt(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
    for (int edits = random.nextInt(5); edits >= 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(6)),
          PIECES.get(random.nextInt(PIECES.size())));
    }
    Statistics.coverage(outcomes -> outcomes.check("read").percentage(share -> share > 30));
    Read read;
    try {
      read = read(text.toString().getBytes(UTF_8), ReadOptions.DEFAULT);
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("days.csv");
      Statistics.collect("refused");
      return;
    }
    Statistics.collect("read");
    for (PlantRow row : read.rows()) {
      assertThat(row.values().values()).allMatch(Double::isFinite);
      if (row.problem().isEmpty()) {
        row.inputs()
            .forEach(
                (variable, value) -> assertThat(value).isBetween(variable.min(), variable.max()));
      }
    }
  }
}
