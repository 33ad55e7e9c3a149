package org.naphthatwin.workbench.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.naphthatwin.workbench.plant.PlantFiles.read;

import java.time.Duration;
import java.time.ZoneId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.plant.PlantFiles.Read;

class TimesTest {
  private static final ReadOptions BERLIN =
      ReadOptions.DEFAULT.withTimeZone(ZoneId.of("Europe/Berlin"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-15T14:30:00Z", "2024-03-15T17:30:00+03:00", "2024-03-15 14:30",
            "2024/03/15 14:30:00.000",
        "15-Mar-24 14:30:00", "15-MAR-2024 14:30", "15/03/2024 14:30", "15.03.2024 14:30:00",
        "3/15/2024 2:30:00 PM", "Mar 15, 2024 2:30 PM", "Fri, 15 March 2024 14:30 GMT",
            "45366.604167",
        "45366,6041666", "1710513000000", "1710513000", "20240315T143000Z"
      })
  void spellingsOfOneInstant(String time) {
    assertThat(read("Timestamp;feed.T [K]\n" + time + ";430").times())
        .containsExactly("2024-03-15T14:30:00Z");
  }

  @Test
  void aDateAndATimeOfDayInTwoColumns() {
    assertThat(read("Date,Time,feed.T [K]\n2024-03-15,14:30,430").times())
        .containsExactly("2024-03-15T14:30:00Z");
  }

  @Test
  void elapsedTimeCountsFromTheEpoch() {
    assertThat(read("time_h,feed.T [K]\n2,430").times()).containsExactly("1970-01-01T02:00:00Z");
    assertThat(read("time [min],feed.T [K]\n0,430\n1.5,430").times())
        .containsExactly("1970-01-01T00:00:00Z", "1970-01-01T00:01:30Z");
    assertThat(read("time,feed.T [K]\n0,430\n43200,430").times()).endsWith("1970-01-01T12:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"time", "time [min]"})
  void anElapsedTimeMayCarryItsOwnUnit(String header) {
    assertThat(read(header + ";feed.T [K]\n30 s;430\n1,5 min;430\n2h;430").times())
        .containsExactly("1970-01-01T00:00:30Z", "1970-01-01T00:01:30Z", "1970-01-01T02:00:00Z");
  }

  @Test
  void aLaterDateSaysWhetherDaysComeFirst() {
    assertThat(read("date,feed.T [K]\n01/02/2024,430\n13/02/2024,430").times())
        .startsWith("2024-02-01T00:00:00Z");
    assertThat(read("date,feed.T [K]\n01/02/2024,430\n01/13/2024,430").times())
        .startsWith("2024-01-02T00:00:00Z");
    String open = "date,feed.T [K]\n01/02/2024,430";
    assertThatThrownBy(() -> read(open))
        .hasMessageContainingAll("days.csv:2", "01/02/2024", "--date-order");
    assertThat(read(open, ReadOptions.DEFAULT.withDateOrder(ReadOptions.DateOrder.MDY)).times())
        .containsExactly("2024-01-02T00:00:00Z");
  }

  @Test
  void aRowWithoutAProperTimeIsReported() {
    assertThat(read("time,feed.T [K]\n2024-02-28,430\n2024-02-30,430\n,430").problems())
        .satisfiesExactly(
            first -> assertThat(first).isEmpty(),
            second -> assertThat(second).contains("'2024-02-30'"),
            third -> assertThat(third).contains("found none"));
  }

  @Test
  void theHourThatRepeatsInAutumnKeepsItsOrder() {
    String[] clock = {"01:30", "02:00", "02:30", "02:00", "02:30", "03:00"};
    StringBuilder wide = new StringBuilder("time,9600TIC006\n");
    StringBuilder samples = new StringBuilder("tag,time,value\n");
    for (String tag : new String[] {"9600TIC006", "9600TI018"}) {
      for (int i = 0; i < clock.length; i++) {
        samples.append(tag + ",2024-10-27 " + clock[i] + "," + (160 + i) + "\n");
        wide.append(tag.contains("C") ? "2024-10-27 " + clock[i] + "," + (160 + i) + "\n" : "");
      }
    }
    for (String text : new String[] {wide.toString(), samples.toString()}) {
      assertThat(read(text, BERLIN).times().get(0)).isEqualTo("2024-10-26T23:30:00Z");
      assertThat(read(text).notices()).singleElement().asString().contains("--time-zone");
      for (Read read : new Read[] {read(text, BERLIN), read(text)}) {
        assertThat(read.rows()).hasSize(6);
        for (int i = 0; i < 6; i++) {
          assertThat(
                  Duration.between(
                      read.row(0).time().orElseThrow(), read.row(i).time().orElseThrow()))
              .hasMinutes(30L * i);
          assertThat(read.input(i, "feed.T")).isEqualTo(160 + i + 273.15);
        }
      }
    }
  }

  @Test
  void anInputKeepsItsLastSampleUntilItIsStale() {
    Read read =
        read(
            """
            tag,time,value
            9600TIC006,2024-01-01 08:00,160
            9600TI018,2024-01-01 08:30,175
            9600TI018,2024-01-01 10:00,176
            """);
    assertThat(read.input(1, "feed.T")).isEqualTo(433.15);
    assertThat(read.row(0).measured()).isEmpty();
    assertThat(read.row(2).problem().orElseThrow()).contains("9600TIC006", "line 2", "too old");
  }

  @Test
  void twoValuesForOneTimeAreAProblem() {
    assertThat(
            read("tag,time,value\n9600TIC006,2024-01-01,160\n9600TIC006,2024-01-01,161").problems())
        .containsExactly("9600TIC006: lines 2 and 3 give different values for one time");
  }

  @Test
  void anIntervalAveragesTheGoodSamples() {
    Read read =
        read(
            "time,feed.T [K]\n2024-01-01 08:00,430\n2024-01-01 08:20,Shutdown\n2024-01-01 08:40,440\n2024-01-01 09:10,450",
            ReadOptions.DEFAULT.withInterval(Duration.ofHours(1)));
    assertThat(read.times()).containsExactly("2024-01-01T08:00:00Z", "2024-01-01T09:00:00Z");
    assertThat(read.input(0, "feed.T")).isEqualTo(435);
  }

  @Test
  void moreSamplesThanAreSortedInMemoryStillComeInOrder() {
    int count = 60_000;
    StringBuilder text = new StringBuilder("tag,time [s],value\n");
    for (String tag : new String[] {"feed.T [K]", "product.T [K]"}) {
      for (int i = count - 1; i >= 0; i--) {
        text.append(tag + "," + i + "," + (400 + i % 97) + "\n");
      }
    }
    Read read = read(text.toString());
    assertThat(read.rows()).hasSize(count);
    assertThat(
            IntStream.range(0, count)
                .filter(
                    i ->
                        read.input(i, "feed.T") != 400 + i % 97
                            || read.row(i).values().size() != 2))
        .isEmpty();
  }
}
