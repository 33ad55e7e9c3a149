package org.naphthatwin.modeldescription.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.naphthatwin.modeldescription.FmiVersion.FMI2;
import static org.naphthatwin.modeldescription.FmiVersion.FMI3;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;
import org.xml.sax.SAXException;

class ModelDescriptionTest {
  private static final Model PENEX = Case.load("penex").model();

  private static Parsed parsed(Model model, FmiVersion version) {
    return Parsed.of(new ModelDescription(model, version).xml());
  }

  @ParameterizedTest
  @MethodSource("org.naphthatwin.workbench.cases.internal.BundledCases#names")
  void everyFormOfEveryCaseIsValid(String name) throws IOException, SAXException {
    Model steady = Case.load(name).model();
    for (Model model :
        steady.hasDynamicForm() ? List.of(steady, steady.dynamic()) : List.of(steady)) {
      ModelDescription three = new ModelDescription(model, FMI3);
      Parsed xml = Parsed.of(three.xml());
      assertThat(xml.all("//Float64/@valueReference"))
          .doesNotHaveDuplicates()
          .allMatch(v -> Integer.parseInt(v) > 0);
      assertThat(xml.all("//Float64/@name").stream().map(n -> n.replace('.', '_')))
          .as("the names, as OpenModelica imports them")
          .doesNotHaveDuplicates();
      assertThat(xml.all("/*/@variableNamingConvention")).containsExactly("structured");
      assertThat(xml.all("//Float64/@unit").stream().distinct())
          .isSubsetOf(xml.all("//Unit/@name"));
      validate(new ModelDescription(model, FMI2).xml(), "fmi2/fmi2ModelDescription.xsd");
      validate(three.xml(), "fmi3/fmi3ModelDescription.xsd");
      validate(three.terminalsXml(), "fmi3/fmi3TerminalsAndIcons.xsd");
    }
  }

  static void validate(String xml, String schema) throws IOException, SAXException {
    Path file = Path.of(System.getProperty("ntwin.root"), "../shared/schemas", schema);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "skipped: no " + file);
    SchemaFactory.newDefaultInstance()
        .newSchema(file.toFile())
        .newValidator()
        .validate(new StreamSource(new StringReader(xml)));
  }

  @ParameterizedTest
  @MethodSource("org.naphthatwin.workbench.cases.internal.BundledCases#names")
  void aRateConstantHasTheUnitThatItsDescriptionNames(String name) {
    Parsed xml = parsed(Case.load(name).model(), FMI3);
    String constants = "//Float64[starts-with(@description, 'Rate constant')]";
    assertThat(xml.all(constants + "/@unit"))
        .isEqualTo(
            xml.all(constants + "/@description").stream()
                .map(text -> text.replaceAll(".*, in ", ""))
                .toList());
  }

  @Test
  void theUnitOfARateConstantStatesItsSizeInSi() {
    Xml root = new Xml("root");
    FmiUnit.define(
        root, List.of(FmiUnit.ofRateConstant("kmol/(m3.h)"), FmiUnit.ofRateConstant("mol/(kg.s)")));
    assertThat(root.document())
        .contains("<BaseUnit m=\"-3\" s=\"-1\" mol=\"1\" factor=\"" + 1000.0 / 3600 + "\"/>")
        .contains("<BaseUnit kg=\"-1\" s=\"-1\" mol=\"1\"/>");
  }

  @Test
  void theStructureOfFmi2PointsAtTheRightVariables() {
    Parsed xml = parsed(PENEX.dynamic(), FMI2);
    List<String> names = xml.all("//ScalarVariable/@name");
    List<String> outputs = xml.all("//ScalarVariable[@causality='output']/@name");
    List<String> states = at(xml.all("//Real/@derivative"), names);
    assertThat(states).hasSameSizeAs(PENEX.dynamic().continuousStates());
    assertThat(at(xml.all("//Outputs/*/@index"), names)).isEqualTo(outputs);
    assertThat(at(xml.all("//Derivatives/*/@index"), names))
        .isEqualTo(states.stream().map(state -> "der(" + state + ")").toList());
    assertThat(at(xml.all("//InitialUnknowns/*/@index"), names))
        .isEqualTo(xml.all("//ScalarVariable[@initial='calculated']/@name"))
        .hasSize(outputs.size() + 2 * states.size());
    assertThat(xml.all("//Real[@nominal > 0]/../@name")).contains(states.get(0));
    assertThat(xml.all("//Real/@nominal")).hasSameSizeAs(states);
  }

  private static List<String> at(List<String> indices, List<String> names) {
    return indices.stream().map(index -> names.get(Integer.parseInt(index) - 1)).toList();
  }

  @Test
  void theStructureOfFmi3PointsAtTheRightVariables() {
    Parsed xml = parsed(PENEX.dynamic(), FMI3);
    assertThat(xml.all("//Output/@valueReference"))
        .isEqualTo(xml.all("//Float64[@causality='output']/@valueReference"));
    assertThat(xml.all("//ContinuousStateDerivative/@valueReference"))
        .isEqualTo(xml.all("//Float64[@derivative]/@valueReference"));
    assertThat(xml.all("//Float64/@derivative"))
        .isEqualTo(xml.all("//Float64[@nominal]/@valueReference"));
    assertThat(xml.all("//Float64[@causality='independent']/@name")).containsExactly("time");
  }

  /** So the published descriptions, which are of FMI 2, guard both. */
  @Test
  void fmi3HasTheReferencesOfFmi2AndOneForTime() {
    String references = "//ModelVariables/*/@valueReference";
    List<String> expected = new ArrayList<>(List.of("1073741824"));
    expected.addAll(parsed(PENEX.dynamic(), FMI2).all(references));
    assertThat(parsed(PENEX.dynamic(), FMI3).all(references)).isEqualTo(expected);
  }

  @Test
  void displayUnitsConvertFromSiAndDifferencesAreMarked() {
    Parsed xml = parsed(PENEX, FMI2);
    assertThat(shown(xml, "degC", 373.15)).isCloseTo(100, within(1e-9));
    assertThat(shown(xml, "bar", 3e6)).isCloseTo(30, within(1e-9));
    assertThat(shown(xml, "kmol/h", 10)).isEqualTo(36);
    assertThat(xml.all("//Real[@relativeQuantity='true']/../@name"))
        .contains("bed1.deltaT")
        .doesNotContain("feed.T");
    assertThat(xml.all("//Unit[@name='Pa']/BaseUnit[@kg=1 and @m=-1 and @s=-2]/../@name"))
        .hasSize(1);
    assertThat(xml.all("//*[@causality='parameter']/@variability")).containsOnly("tunable");
    assertThat(xml.all("//*[@causality='input']/Real[not(@start and @min and @max)]/../@name"))
        .isEmpty();
  }

  private static double shown(Parsed xml, String unit, double si) {
    String path = "//DisplayUnit[@name='" + unit + "']/@";
    return si * Double.parseDouble(xml.all(path + "factor").get(0))
        + xml.all(path + "offset").stream().mapToDouble(Double::parseDouble).sum();
  }

  @Test
  void aReactorsProductPlugsIntoAFeed() {
    Parsed reactor = Parsed.of(new ModelDescription(PENEX, FMI3).terminalsXml());
    Parsed drum = Parsed.of(new ModelDescription(Case.load("flash").model(), FMI3).terminalsXml());
    assertThat(reactor.all("//Terminal/@name")).containsExactly("feed", "product");
    assertThat(reactor.all("//Terminal[@name='product']/*/@memberName"))
        .contains("T", "P", "flow.H2")
        .containsExactlyInAnyOrderElementsOf(drum.all("//Terminal[@name='feed']/*/@memberName"))
        .containsExactlyInAnyOrderElementsOf(drum.all("//Terminal[@name='vapor']/*/@memberName"));
  }

  @Test
  void anyChangeOfTheModelChangesItsToken() {
    List<String> tokens = new ArrayList<>();
    Model warmer = Case.load("penex").withValues(Map.of("feed.T", 440.0)).model();
    List.of(PENEX, PENEX.dynamic(), warmer)
        .forEach(m -> tokens.addAll(parsed(m, FMI2).all("/*/@guid")));
    assertThat(tokens)
        .doesNotHaveDuplicates()
        .allMatch(t -> t.matches("\\{\\w{8}(-\\w{4}){3}-\\w{12}}"));
  }

  @ParameterizedTest
  @CsvSource({"lead-lag, lead_lag", "9600 unit, case_9600_unit", "con, case_con", "a<b>&é, a_b_"})
  void anyNameGivesASafeIdentifierAndStaysText(String name, String identifier) {
    Parsed xml = parsed(Case.load("flash").withSettings(List.of("name=" + name)).model(), FMI2);
    assertThat(xml.all("//@modelIdentifier")).containsExactly(identifier, identifier);
    assertThat(xml.all("/*/@modelName")).containsExactly(name);
  }
}
