package org.naphthatwin.twin.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;

class SessionTest {
  static final String SCENARIO =
      """
      title: Short <b>trial</b>
      briefing: Keep the feed.
      duration: 60 s
      faults:
        - {kind: feed-pump-trip, at: 5 s, size: 50 %}
        - {kind: thermocouple-frozen, target: bed1.T2, at: 8 s}
      goals:
        - {text: Feed, keep: feedRate, atLeast: 90 % of design, from: 40 s}
        - {text: Quick, respondWithin: 10 s}
      solution:
        - {at: 9 s, set: Control.feedRate.SparePump, to: true}
      """;

  private static Session start(boolean demonstration) {
    Scenario scenario = Scenario.read("trial.yaml", SCENARIO, Yaml.PENEX);
    return Session.starting(Yaml.PENEX, scenario, demonstration);
  }

  @Property(seed = "11", tries = 8)
  void neitherCuttingTimeNorReadingNorRestoringChangesABit(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 4000) Integer> millis) {
    Session whole = start(true);
    whole.advance(millis.stream().mapToInt(each -> each).sum() / 1000.0 + 10);

    Session cut = start(true);
    for (int each : millis) {
      cut.advance(each / 1000.0);
      cut.plant().simulation().details();
      byte[] state = cut.save();
      cut = new Session(Yaml.PENEX);
      cut.restore(state);
    }
    cut.advance(10);
    assertThat(cut.plant().reading("product.T")).isEqualTo(whole.plant().reading("product.T"));
    assertThat(cut.save()).isEqualTo(whole.save());
  }

  @Property(seed = "3", tries = 20)
  void aStateThatIsCutShortChangesNothing(@ForAll @IntRange(min = 1, max = 3000) int missing) {
    byte[] state = start(false).save();
    Session session = new Session(Yaml.PENEX);
    byte[] before = session.save();
    assertThatThrownBy(() -> session.restore(Arrays.copyOf(state, state.length - missing)))
        .isInstanceOf(BadInputException.class);
    assertThat(session.save()).isEqualTo(before);
  }

  @Test
  void theScoreCountsGoalsSpecificationAlarmsAndResponse() {
    Session session = start(true);
    session.advance(60);
    Score score = session.exercise().orElseThrow().score();
    assertThat(score.passed()).isTrue();
    assertThat(score.response()).isEqualTo(4);
    assertThat(score.total()).isEqualTo(100);

    Score middling = new Score(score.outcomes(), true, 1000, 300, 2, 450, 450);
    assertThat(middling.total()).isEqualTo(70 + 7 + 6 + 5);
  }

  @Test
  void stepsThatRoundDownStillReachTheScan() {
    Session session = new Session(Yaml.PENEX);
    for (int i = 0; i < 6; i++) {
      session.advance(1.0 / 3);
    }
    assertThat(session.plant().time()).isEqualTo(2);
    assertThat(session.time()).isEqualTo(2);
  }

  @Test
  void goalsAreStatedInWordsAndWhatTheyJudgeIsTrended() {
    String text =
        """
        title: Words
        briefing: None.
        duration: 20 min
        goals:
          - {text: A, keep: peakT, atMost: 198.601 degC, allow: 90 s}
          - {text: B, keep: hydrogenRatio, atLeast: 0.31013, atMost: 1.2345, from: 5 min}
          - {text: C, keep: bed1.T3, atMost: 190 degC}
        """;
    Scenario scenario = Scenario.read("words.yaml", text, Yaml.PENEX);
    assertThat(scenario.goals())
        .extracting(Goal::rule)
        .containsExactly(
            "Hottest point in the beds at most 198.6 degC; lapses of up to 1 min 30 s in all",
            "Hydrogen ratio from 0.31 to 1.23, from 0:05:00",
            "bed1.T3 at most 190 degC");
    Session session = Session.starting(Yaml.PENEX, scenario, false);
    Exercise exercise = session.exercise().orElseThrow();
    assertThat(exercise.logbook().trend("bed1.T3"))
        .containsExactly(session.plant().truth("bed1.T3"));
    assertThat(Debrief.html(exercise, session.plant(), Yaml.PENEX.specification()).split(">goal<"))
        .hasSize(1 + 3);
  }

  @Test
  void aScenarioWithoutAModelAnswerCannotBeDemonstrated() {
    String text = SCENARIO.substring(0, SCENARIO.indexOf("solution"));
    Scenario scenario = Scenario.read("trial.yaml", text, Yaml.PENEX);
    assertThatThrownBy(() -> Session.starting(Yaml.PENEX, scenario, true))
        .hasMessage("trial.yaml has no 'solution' to demonstrate");
  }

  @Test
  void settingWhatIsAlreadySoIsNoResponse() {
    Session session = start(false);
    session.advance(6);
    session.operate("op", "Control.feedRate.Auto", 1);
    session.advance(54);
    Score score = session.exercise().orElseThrow().score();
    assertThat(score.response()).isNaN();
    assertThat(score.outcomes().get(0).broken()).isCloseTo(20, within(0.0));
    assertThat(score.passed()).isFalse();
    assertThat(score.total()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          duration: 60 s  | duration: 60       | :3: duration: expected a finite number with a unit
          title:          | titel:             | did you mean 'title'
          feed-pump-trip  | feed-pump-trap     | did you mean 'feed-pump-trip'
          feed-pump-trip  | cooler-failure     | nothing that cooler-failure could act on
          bed1.T2         | bed1.T9            | unknown target 'bed1.T9'
          at: 8 s         | at: 8 min          | expected a time before the end
          size: 50 %      | size: 50           | expected a value from 0 % to 100 %
          keep: feedRate  | keep: product.ROM  | unknown variable 'product.ROM'
          90 % of design  | design * 2         | such as 'design + 15 K'
          from: 40 s      | allow: 60 s        | expected a value from 0 s to 59 s
          respondWithin   | within             | expected exactly one of keep, tripped, respondWithin
          .SparePump      | .Spare             | unknown control
          duration: 60 s  | format: 2          | expected format 1
          """)
  void aBadScenarioIsRefusedWithItsLineAndCause(String good, String bad, String cause) {
    assertThatThrownBy(() -> Scenario.read("trial.yaml", SCENARIO.replace(good, bad), Yaml.PENEX))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("trial.yaml:\\d+: .*")
        .hasMessageContaining(cause);
  }

  @Property(seed = "5", tries = 150)
  void aScenarioWithACharacterLostIsReadOrRefusedButNeverCrashes(
      @ForAll @IntRange(max = 10_000) int place) {
    String damaged = new StringBuilder(SCENARIO).deleteCharAt(place % SCENARIO.length()).toString();
    try {
      assertThat(Scenario.read("trial.yaml", damaged, Yaml.PENEX).goals()).isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("trial.yaml");
    }
  }
}
