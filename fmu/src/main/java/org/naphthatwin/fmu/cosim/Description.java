package org.naphthatwin.fmu.cosim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Unit;
import org.naphthatwin.text.internal.Spelling;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What we need of an FMU's modelDescription.xml. JavaFMI's reader refuses valid elements that it
 * does not know, and hides the definitions of units.
 */
record Description(String guid, String identifier, boolean canRollBack, Map<String, Port> ports) {
  static final String FILE = "modelDescription.xml";
  private static final long MOST_BYTES = 100 << 20;

  static Description read(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))
        && Files.exists(folder.resolve(OtherFormats.SSP_STRUCTURE))) {
      throw new BadInputException(OtherFormats.SSP);
    }
    Element root = parse(folder.resolve(FILE));
    String version = root.getAttribute("fmiVersion");
    if (!version.equals("2.0") && !version.startsWith("2.0.")) {
      throw new BadInputException("expected FMI 2.0, found '" + Spelling.shorten(version) + "'");
    }
    Element kind =
        children(root, "CoSimulation").stream()
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("expected co-simulation, which it does not offer"));
    String identifier = kind.getAttribute("modelIdentifier");
    if (!identifier.matches("[\\w-][\\w.-]*")) {
      throw damaged("'" + Spelling.shorten(identifier) + "' is not a model identifier");
    }
    Map<String, Element> units = byName(root, "UnitDefinitions", "Unit");
    Map<String, Element> types = byName(root, "TypeDefinitions", "SimpleType");
    Map<String, Port> ports = new LinkedHashMap<>();
    byName(root, "ModelVariables", "ScalarVariable")
        .forEach((name, variable) -> ports.put(name, port(variable, types, units)));
    return new Description(
        root.getAttribute("guid"),
        identifier,
        isTrue(kind.getAttribute("canGetAndSetFMUstate")),
        ports);
  }

  private static Element parse(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
      throw new BadInputException("expected " + FILE + " of at most 100 MB at the archive's top");
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler()); // The default one prints as well.
      return builder.parse(file.toFile()).getDocumentElement();
    } catch (SAXException | IOException e) {
      throw damaged(String.valueOf(e.getMessage()));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Port port(
      Element variable, Map<String, Element> types, Map<String, Element> units) {
    Element typed = typeOf(variable);
    // A variable's own attributes override those of its declared type.
    Map<String, String> facts = new HashMap<>();
    Element declared = types.get(typed.getAttribute("declaredType"));
    for (Element source : declared == null ? List.of(typed) : List.of(typeOf(declared), typed)) {
      for (String key : List.of("unit", "displayUnit", "relativeQuantity", "start", "min", "max")) {
        if (source.hasAttribute(key)) {
          facts.put(key, source.getAttribute(key));
        }
      }
    }
    Port.Type type =
        switch (typed.getTagName()) {
          case "Real" -> Port.Type.REAL;
          case "Boolean" -> Port.Type.BOOLEAN;
          case "String" -> Port.Type.STRING;
          default -> Port.Type.INTEGER;
        };
    boolean relative = isTrue(facts.getOrDefault("relativeQuantity", ""));
    String symbol = facts.getOrDefault("unit", "");
    Optional<Element> definition = Optional.ofNullable(units.get(symbol));
    PortUnit unit = unit(symbol, definition);
    return new Port(
        variable.getAttribute("name"),
        (int) (long) number(variable.getAttribute("valueReference"), Double.NaN),
        type,
        variable.getAttribute("causality"),
        variable.getAttribute("variability"),
        relative ? unit.withoutOffset() : unit,
        relative,
        display(facts.getOrDefault("displayUnit", ""), definition, relative)
            .orElse(new Unit(symbol, 1, 0)),
        Optional.ofNullable(facts.get("start")).map(text -> start(type, text)),
        number(facts.getOrDefault("min", ""), Double.NEGATIVE_INFINITY),
        number(facts.getOrDefault("max", ""), Double.POSITIVE_INFINITY));
  }

  private static double start(Port.Type type, String text) {
    return switch (type) {
      case REAL, INTEGER -> number(text, 0);
      case BOOLEAN, STRING -> isTrue(text) ? 1 : 0;
    };
  }

  private static PortUnit unit(String symbol, Optional<Element> definition) {
    Optional<Element> base = definition.flatMap(d -> children(d, "BaseUnit").stream().findFirst());
    if (base.isEmpty()) {
      return PortUnit.named(symbol);
    }
    List<Integer> exponents =
        PortUnit.BASE_UNITS.stream().map(b -> (int) number(base.get().getAttribute(b), 0)).toList();
    double offset = number(base.get().getAttribute("offset"), 0);
    return new PortUnit(new Unit(symbol, factor(base.get()), offset), exponents);
  }

  private static Optional<Unit> display(String name, Optional<Element> unit, boolean relative) {
    return unit.stream()
        .flatMap(definition -> children(definition, "DisplayUnit").stream())
        .filter(display -> display.getAttribute("name").equals(name))
        .findFirst()
        .map(
            display -> {
              double offset = relative ? 0 : number(display.getAttribute("offset"), 0);
              return new Unit(name, 1 / factor(display), -offset / factor(display));
            });
  }

  private static double factor(Element unit) {
    double factor = number(unit.getAttribute("factor"), 1);
    if (factor == 0 || !Double.isFinite(factor)) {
      throw damaged("a unit has the factor " + factor);
    }
    return factor;
  }

  private static Element typeOf(Element variable) {
    return children(variable, "Real|Integer|Enumeration|Boolean|String").stream()
        .findFirst()
        .orElseThrow(
            () -> damaged(Spelling.shorten(variable.getAttribute("name")) + " has no type"));
  }

  private static Map<String, Element> byName(Element root, String list, String item) {
    Map<String, Element> found = new LinkedHashMap<>();
    for (Element parent : children(root, list)) {
      children(parent, item).forEach(child -> found.put(child.getAttribute("name"), child));
    }
    return found;
  }

  /** The children whose tag is one of those separated by bars. */
  private static List<Element> children(Element parent, String tags) {
    List<String> wanted = List.of(tags.split("\\|", -1));
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element && wanted.contains(element.getTagName())) {
        found.add(element);
      }
    }
    return found;
  }

  private static boolean isTrue(String text) {
    return text.equals("true") || text.equals("1");
  }

  /** An absent number gives the default, unless that is NaN. */
  private static double number(String text, double otherwise) {
    if (text.isEmpty() && !Double.isNaN(otherwise)) {
      return otherwise;
    }
    try {
      return Double.parseDouble(text.replace("INF", "Infinity"));
    } catch (NumberFormatException e) {
      throw damaged("expected a number, found '" + Spelling.shorten(text) + "'");
    }
  }

  private static BadInputException damaged(String problem) {
    return new BadInputException(FILE + " is damaged: " + problem);
  }
}
