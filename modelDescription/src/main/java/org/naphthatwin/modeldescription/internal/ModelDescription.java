package org.naphthatwin.modeldescription.internal;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.internal.FmiVariable.Kind;

/** The XML files of a model's FMU. The same model always gives the same text. */
public final class ModelDescription {
  private static final Pattern STRUCTURED_NAME =
      Pattern.compile("[A-Za-z_]\\w*+(\\[\\d++])?+(\\.[A-Za-z_]\\w*+(\\[\\d++])?+)*+");
  private static final int LONGEST_IDENTIFIER = 64;

  /** The one file under {@code sources} that a source FMU is compiled from. */
  public static final String SOURCE_FILE = "ntwin.c";

  /** What gcc and clang need to give Java's results, and the word that tells the source so. */
  public static final String SOURCE_OPTIONS =
      "-fwrapv -fno-strict-aliasing -ffp-contract=off -fno-math-errno -DNTWIN_JAVA_SEMANTICS";

  private final Pins pins;
  private final Model model;
  private final FmiVersion version;
  private final boolean withSource;
  private final List<FmiVariable> variables;

  public ModelDescription(Model model, FmiVersion version) {
    this(new Pins(model, Ports.all()), version, false);
  }

  public ModelDescription(Pins pins, FmiVersion version, boolean withSource) {
    this.pins = pins;
    this.model = pins.model();
    this.version = version;
    this.withSource = withSource;
    this.variables = FmiVariable.allOf(pins, version);
  }

  /** The name of the FMU's libraries: the model's name, made fit for C and for Modelica. */
  public String modelIdentifier() {
    String name = model.name().replaceAll("[^A-Za-z0-9]+", "_");
    name = name.substring(0, Math.min(name.length(), LONGEST_IDENTIFIER));
    // Windows reserves the names of its devices, whatever their extension.
    boolean usable = name.matches("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z].*");
    return (usable ? name : "case_" + name) + (model.isDynamic() ? "_dynamic" : "");
  }

  /** The unit of each variable, by name. */
  public Map<String, String> units() {
    return variables.stream().collect(toMap(FmiVariable::name, one -> one.unit().symbol()));
  }

  /** The text of {@code modelDescription.xml}. */
  public String xml() {
    Xml root = version == FmiVersion.FMI2 ? fmi2() : fmi3();
    new ModelStructure(model, variables, version).addTo(root);
    return root.document();
  }

  /** The text of {@code terminalsAndIcons.xml}. */
  public String terminalsXml() {
    return Terminals.of(pins).document();
  }

  /** The text of a source FMU's {@code buildDescription.xml}, in FMI 3's form for both versions. */
  public String buildXml() {
    Xml root = new Xml("fmiBuildDescription").with("fmiVersion", FmiVersion.FMI3.number());
    for (String compiler : List.of("gcc", "clang")) {
      Xml build = root.add("BuildConfiguration").with("modelIdentifier", modelIdentifier());
      build
          .add("SourceFileSet")
          .with("language", "C11")
          .with("compiler", compiler)
          .with("compilerOptions", SOURCE_OPTIONS)
          .add("SourceFile")
          .with("name", SOURCE_FILE);
      build.add("Library").with("name", "m").with("external", true);
    }
    return root.document();
  }

  private Xml fmi2() {
    Xml root = header("guid").with("numberOfEventIndicators", 0);
    for (Xml kind : interfaces(root)) {
      kind.with("canNotUseMemoryManagementFunctions", true)
          .with("canGetAndSetFMUstate", true)
          .with("canSerializeFMUstate", true)
          .with("providesDirectionalDerivative", true);
      if (withSource) {
        kind.add("SourceFiles").add("File").with("name", SOURCE_FILE);
      }
    }
    Xml list = addDefinitions(root);
    for (int i = 0; i < variables.size(); i++) {
      FmiVariable variable = variables.get(i);
      // Indices count from 1, so i is that of the variable before.
      variable
          .quantify(variable.identify(list.add("ScalarVariable")).add("Real"))
          .with("derivative", variable.kind() == Kind.DERIVATIVE ? i : "");
    }
    return root;
  }

  private Xml fmi3() {
    Xml root = header("instantiationToken");
    List<Xml> kinds = interfaces(root);
    // Warnings are logged when a step is complete, and not for the integrator's trial points.
    if (!takesOwnSteps(model)) {
      kinds.get(0).with("needsCompletedIntegratorStep", true);
    }
    for (Xml kind : kinds) {
      kind.with("canGetAndSetFMUState", true)
          .with("canSerializeFMUState", true)
          .with("providesDirectionalDerivatives", true);
    }
    Xml list = addDefinitions(root);
    for (int i = 0; i < variables.size(); i++) {
      FmiVariable variable = variables.get(i);
      variable
          .quantify(variable.identify(list.add("Float64")))
          .with(
              "derivative",
              variable.kind() == Kind.DERIVATIVE ? variables.get(i - 1).reference() : "");
    }
    return root;
  }

  private Xml header(String tokenAttribute) {
    boolean structured =
        variables.stream()
            .filter(variable -> variable.kind() != Kind.DERIVATIVE)
            .allMatch(variable -> STRUCTURED_NAME.matcher(variable.name()).matches());
    return new Xml("fmiModelDescription")
        .with("fmiVersion", version.number())
        .with("modelName", model.name().isEmpty() ? modelIdentifier() : model.name())
        .with(tokenAttribute, Fingerprint.token(model.encode()))
        .with("description", FmiVariable.plain(model.description()))
        .with("generationTool", "Naphtha Twin")
        .with("variableNamingConvention", structured ? "structured" : "flat");
  }

  /** Whether a model moves in time by steps of its own, which Model Exchange could not drive. */
  public static boolean takesOwnSteps(Model model) {
    return model.isDynamic() && model.continuousStates().isEmpty();
  }

  /** Adds Model Exchange, if the model allows, and co-simulation. Returns them in that order. */
  private List<Xml> interfaces(Xml root) {
    List<Xml> kinds = new ArrayList<>();
    if (!takesOwnSteps(model)) {
      kinds.add(root.add("ModelExchange").with("modelIdentifier", modelIdentifier()));
    }
    kinds.add(
        root.add("CoSimulation")
            .with("modelIdentifier", modelIdentifier())
            .with("canHandleVariableCommunicationStepSize", true));
    return kinds;
  }

  /** Adds all that precedes the variables, and returns their empty list. */
  private Xml addDefinitions(Xml root) {
    FmiUnit.define(root, variables.stream().map(FmiVariable::unit).toList());
    Xml categories = root.add("LogCategories");
    addCategory(categories, "logStatusWarning", "A result or an input that deserves caution");
    addCategory(categories, "logStatusDiscard", "A bad value, or a point that has no answer");
    addCategory(categories, "logStatusError", "Why a call was refused or failed");
    addCategory(categories, "logStatusFatal", "Why the library cannot go on");
    root.add("DefaultExperiment")
        .with("startTime", 0)
        .with("stopTime", model.isDynamic() ? 3600 : 1)
        .with("tolerance", "1e-6")
        .with("stepSize", model.isDynamic() ? 10 : 1);
    return root.add("ModelVariables");
  }

  private static void addCategory(Xml categories, String name, String description) {
    categories.add("Category").with("name", name).with("description", description);
  }
}
