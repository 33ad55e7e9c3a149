package org.naphthatwin.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.table.Table;

/** Tables, numbers and files as we write them. */
class OutputTest {
  @Test
  void csvKeepsFormulasAsTextAndNumbersAsNumbers() {
    Table table =
        new Table("=A1", "b", "c", "d")
            .row("@SUM(1)", "-2+3", "x;=1", " +cmd")
            .row(-1.5, "-1e-3", Double.NaN, "a \"b\", c");
    assertThat(table.toCsv())
        .isEqualTo("'=A1,b,c,d\n'@SUM(1),'-2+3,\"x;'=1\",' +cmd\n-1.5,-1e-3,,\"a \"\"b\"\", c\"\n");
  }

  @Test
  void textAlignsNumbersToTheRightAndDropsControlCharacters() {
    assertThat(new Table("Name", "Value").row("a\033[2J", 1.5).row("b", 1234.5678).toText())
        .isEqualTo("Name    Value\n-----  ------\na [2J     1.5\nb      1234.6\n");
  }

  @Test
  void jsonEscapesTextAndHasNoNaN() {
    assertThat(new Table("a\"", "b").row("x\n", Double.NaN).toJson())
        .isEqualTo("[\n{\"a\\\"\": \"x\\u000a\", \"b\": null}\n]\n");
    assertThat(new Table("a").toJson()).isEqualTo("[]\n");
  }

  @Test
  void numbersToSignificantDigits() {
    assertThat(
            DoubleStream.of(0, -0.0, 0.000012345678, 0.1 + 0.2, 1234567.8, 2.5e12, 99.99999)
                .mapToObj(Numbers::brief))
        .containsExactly("0", "0", "1.2346e-5", "0.3", "1234568", "2.5e12", "100");
  }

  @Property(tries = 2000, seed = "3")
  void anyNumberReadsBackToItsDigits(
      @ForAll long bits, @ForAll @IntRange(min = 1, max = 13) int digits) {
    for (double value : new double[] {Double.longBitsToDouble(bits), (double) bits / 1e7}) {
      if (Math.abs(value) < 1e307) {
        assertThat(Double.parseDouble(Numbers.significant(value, digits)))
            .isCloseTo(
                value,
                within(0.51 * Math.abs(value) * Math.pow(10, 1 - digits) + Double.MIN_VALUE));
      }
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("case.yaml");
    AtomicFile.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessageContainingAll("case.yaml", "disk full");
    assertThat(file).hasContent("old");
    try (var files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/x"), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no folder");
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    assertThat(Files.readString(Path.of(System.getProperty("ntwin.root"), "pom.xml")))
        .containsIgnoringWhitespaces(
            "<artifactId>naphtha-twin</artifactId><version>" + Version.NUMBER + "<");
  }
}
