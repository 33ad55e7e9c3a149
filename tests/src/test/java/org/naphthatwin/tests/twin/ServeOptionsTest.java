package org.naphthatwin.tests.twin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.cli.Main;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.BundledCases;

class ServeOptionsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  static List<String> cases() {
    return BundledCases.names();
  }

  private int serve(String arguments) {
    String line = "serve --port=0 --http-port=0 --check --state=STATE " + arguments;
    String[] words = line.split(" ", -1);
    words[4] = "--state=" + folder;
    return Main.run(new PrintWriter(out), new PrintWriter(err), words);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachCaseServesItsModelQuietlyAndTakesAWrite(String name) {
    Plan plan = Plan.model(Case.load(name), false);
    try (Twin twin =
        plan.build(StateFolder.open(folder).mainPlant(), 1, Retention.DEFAULT, Clock.systemUTC())) {
      twin.simulator().step(60);
      assertThat(twin.points().readAll()).allMatch(sample -> sample.quality().isGood());
      assertThat(twin.alarms().all()).noneMatch(Event.AlarmState::active);
      for (Point point : twin.points().all()) {
        if (point.type() == Type.NUMBER) {
          assertThat(twin.points().read(point).number())
              .as(point.id())
              .isBetween(point.low(), point.high());
        }
      }

      Point inlet = twin.points().get("Model.feed.T");
      Point heat =
          twin.points()
              .find("Model.feed.enthalpyFlow")
              .orElseGet(() -> twin.points().get("Model.feed.vaporFraction"));
      Sample before = twin.points().read(heat);
      twin.points()
          .write(
              new Actor("op", Role.OPERATOR, "test"),
              inlet,
              twin.points().read(inlet).number() + 1);
      assertThat(twin.points().read(heat).number()).isGreaterThan(before.number());
    }
  }

  @Test
  void theTagListNeedsNoServer() {
    assertThat(serve("--tag-list")).isZero();
    assertThat(out.toString())
        .startsWith("name,nodeId,type,unit,low,high,read,write,history,description")
        .contains("Plant.9600TI018,\"ns=2;s=Plant.9600TI018\",Double,degC,0,400,viewer,,yes,");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --train --no-replay                        | choose one of
          --lab=results.csv                          | need --plant URL
          --plant=opc.tcp://127.0.0.1:1 --speed=2    | real time
          --speed=0                                  | expected a speed from 0.1
          --speed=NaN                                | expected a speed from 0.1
          --replay=missing.csv                       | missing.csv
          --keep=90                                  | a unit of time
          --keep-size=0                              | at least 8
          flash --dynamic                            | dynamic
          """)
  void aMistakeIsExplained(String arguments, String message) {
    assertThat(serve(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }
}
