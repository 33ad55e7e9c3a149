package org.naphthatwin.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;

class YamlTest {
  private static final Location START = new Location("case.yaml", 1, "");
  private static final String SAMPLE =
      "feed:\n  T: 160 °C\n  list:\n    - a: 1\n      b: [x, 'y']\n";

  private static Node parse(String text) {
    return YamlReader.parse(text, START);
  }

  @Test
  void scalarsStayAsTheyAreWritten() {
    Node root = parse("species: NO\ncount: 010");
    assertThat(root.get("species").text()).isEqualTo("NO");
    assertThat(root.get("count").number()).isEqualTo(10);
  }

  @Test
  void valuesKnowTheirPlace() {
    Node b = parse(SAMPLE).get("feed").get("list").items().get(0).get("b");
    assertThat(b.location()).hasToString("case.yaml:5: feed.list[1].b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1;b: 2;a: 3     | case.yaml:3: a: duplicate key; it is also on line 1
          a:;  T:;b: 2       | case.yaml:2: a.T: expected a value, found none
          a: ~               | case.yaml:1: a: expected a value, found none
          a: &x 1;b: *x      | case.yaml:2: b: aliases
          a: !!java.io.File x| case.yaml:1: a: unknown mark
          a: 1;---;a: 2      | case.yaml:2: expected one YAML document
          a: [1, 2;b: 3      | from line 1
          [a]: 1             | expected a name as the key
          `# nothing`        | found an empty file
          """)
  void refusals(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsOfSizeAndNesting() {
    assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("at most 32 levels");
    assertThatThrownBy(() -> parse("a: " + "x".repeat(1_000_000)))
        .hasMessageContaining("at most 1000000 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void windowsEncodingsLineEndsAndTabs(String encoding, @TempDir Path folder) throws IOException {
    String text = SAMPLE.replace("  ", "\t").replace("T: ", "T:\t").replace("\n", "\r\n");
    byte[] bytes =
        ((encoding.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
    Node root = YamlReader.read(Source.of(Files.write(folder.resolve("case.yaml"), bytes)));
    assertThat(YamlWriter.text(root)).isEqualTo(YamlWriter.text(parse(SAMPLE)));
  }

  @Test
  void tabsWhoseWidthMattersAreRefused() {
    assertThatThrownBy(() -> parse("a:\n  b:\n    c: 1\n\td: 2\n"))
        .hasMessageContaining("case.yaml:4: tabs and spaces");
  }

  @Property(tries = 300, seed = "1")
  void anyTextIsWrittenSoThatItReadsBack(@ForAll @StringLength(max = 20) String text) {
    Node value = Node.scalar(START, text);
    Node root =
        Node.map(START, Map.of("k" + text, value, "list", Node.list(START, List.of(value))));
    Node back = parse(YamlWriter.comment(List.of(text)) + YamlWriter.text(root));
    assertThat(back.get("k" + text).text()).isEqualTo(text);
    assertThat(back.get("list").items().get(0).text()).isEqualTo(text);
  }

  @Property(tries = 1000, seed = "2")
  void damagedTextReadsOrIsRefusedByName(@ForAll long seed) {
    Random random = new Random(seed);
    String marks = "\t\n :-[]{},&*!|>'\"%@`#?\\x\0\uD83D";
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int i = random.nextInt(4); i >= 0; i--) {
      text.insert(random.nextInt(text.length() + 1), marks.charAt(random.nextInt(marks.length())));
    }
    try {
      String written = YamlWriter.text(parse(text.toString()));
      assertThat(YamlWriter.text(parse(written))).isEqualTo(written);
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("case.yaml");
    }
  }
}
