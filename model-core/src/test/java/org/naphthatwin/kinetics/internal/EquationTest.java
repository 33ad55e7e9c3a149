package org.naphthatwin.kinetics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.kinetics.internal.Equation.Part;

class EquationTest {
  @Test
  void readsCoefficientsNamesAndTheArrow() {
    assertThat(Equation.parse("BZ + 3 H2 -> CH"))
        .isEqualTo(
            new Equation(
                List.of(new Part(1, "BZ"), new Part(3, "H2")), List.of(new Part(1, "CH")), false));
  }

  @Test
  void digitsWithoutASpaceBelongToTheName() {
    assertThat(Equation.parse("22DMB<=>2MP"))
        .isEqualTo(new Equation(List.of(new Part(1, "22DMB")), List.of(new Part(1, "2MP")), true));
  }

  @Test
  void aCoefficientMayBeADecimalOrAFraction() {
    assertThat(Equation.parse("nC4 + H2 ->  .5 C1 + 1/3  C3").products())
        .containsExactly(new Part(0.5, "C1"), new Part(1.0 / 3, "C3"));
  }

  @ParameterizedTest
  @CsvSource({
    "nC5 = iC5, an equation with -> or <=>",
    "nC5 -> iC5 -> nC5, one arrow",
    "nC5 -> iC5 <=> nC5, one arrow",
    "nC5 <-> iC5, an equation with -> or <=>",
    "nC5 + -> iC5, a species on each side",
    "nC5 ->, a species on each side",
    "0 H2 -> iC5, a coefficient above 0",
    "-1 H2 -> iC5, a coefficient above 0",
    "1/0 H2 -> iC5, a coefficient above 0",
    "1e2 H2 -> iC5, a coefficient above 0",
    "101 H2 -> iC5, a coefficient above 0",
    "nC5 H2 -> iC5, a coefficient above 0"
  })
  void aMalformedEquationSaysWhatWasExpected(String text, String expected) {
    assertThatThrownBy(() -> Equation.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(expected);
  }

  @Property(seed = "3", tries = 500)
  void aDecimalReadsAsJavaReadsIt(@ForAll @IntRange(min = 1, max = 1_000_000) int digits) {
    String number = digits / 10_000 + "." + Integer.toString(10_000 + digits % 10_000).substring(1);
    assertThat(Equation.parse(number + " H2 -> X").reactants().get(0).coefficient())
        .isEqualTo(Double.parseDouble(number));
  }

  @Property(seed = "3", tries = 2000)
  void anyTextIsAWellFormedEquationOrIsRefused(@ForAll("scraps") String text) {
    Equation equation;
    try {
      equation = Equation.parse(text);
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("expected ");
      return;
    }
    for (List<Part> side : List.of(equation.reactants(), equation.products())) {
      assertThat(side).isNotEmpty().allMatch(p -> p.coefficient() > 0 && !p.name().isBlank());
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of("->", "<=>", "+", " ", "H2", "nC5", "2", ".", "/", "0", "<")
        .list()
        .ofMaxSize(9)
        .map(parts -> String.join("", parts));
  }
}
