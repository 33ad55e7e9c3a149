package org.naphthatwin.workbench.plant.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.thermo.Species;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.internal.AssayNames;
import org.naphthatwin.workbench.internal.SpeciesNames;
import org.naphthatwin.workbench.internal.UnitSpelling;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.NumberCells;
import org.naphthatwin.workbench.plant.internal.cells.Words;

/** Finds what a heading means to a case: a tag, a variable, a species or the feed's rate. */
public final class Names {
  private static final Pattern OF_STREAM =
      Pattern.compile(
          "(?i)(?<stream>[a-z][a-z0-9]*)[ ._:/-]+(?:(?:flow|(?<share>composition|analysis|fraction"
              + "|mole?|mass|wt|vol|x|z))[ ._:/-]+)?(?<species>.+)");
  // These two are matched against a heading's Words.key.
  private static final Pattern FEED_RATE =
      Pattern.compile(
          "(feed|charge|naphtha|hc|fresh|total|mass|molar|volume|volumetric|liquid|flow|rate){1,4}");
  private static final Pattern HYDROGEN_RATIO =
      Pattern.compile(
          "(feed)?(h2|hydrogen)((to)?(hc|hydrocarbons?|oil|feed|naphtha)(molar|mole?)?(ratio)?|(molar|mole?)?ratio)");
  private static final Pattern STREAM_LAST = Pattern.compile("(?i)(.+?)[ ._:/-]+(?:in )?([a-z]+)");
  private static final Pattern SHARE =
      Pattern.compile("(?i)feed\\.(mole|mass|volume)Fraction\\.(.+)");
  private static final Pattern HISTORIAN_PATH =
      Pattern.compile("(?i)(?:\\\\\\\\[^\\\\]+\\\\|ns=\\d+;s=)?(.+?)(?:[./_ ](?:pv|value|cv))?");

  /** In "Mass Frac (n-Pentane) (S12)" the species' name is no sign of a minor one of the feed. */
  private static final Pattern OF_UNKNOWN_STREAM =
      Pattern.compile("(?i)\\b(frac|fraction|flow)\\b");

  private static final int LONGEST_OF_SIMULATOR = 120;

  /** What a laboratory calls the variables of a stream, by their keys. */
  private static final Map<String, String> LOCAL_NAMES =
      Map.of(
          "temperature",
          "t",
          "pressure",
          "p",
          "sg",
          "specificgravity",
          "h2purity",
          "hydrogenpurity",
          "purity",
          "hydrogenpurity",
          "researchoctane",
          "ron",
          "ronc",
          "ron",
          "motoroctane",
          "mon",
          "monc",
          "mon");

  /** What a heading may name without its stream. */
  private static final List<Meaning> KNOWN_ALONE =
      List.of(
          Meaning.of(Owner.FEED, Kind.SPACE_VELOCITY),
          Meaning.of(Owner.PRODUCT, Kind.RON),
          Meaning.of(Owner.PRODUCT, Kind.MON),
          Meaning.of(Owner.PRODUCT, Kind.RVP),
          Meaning.of(Owner.PRODUCT, Kind.YIELD));

  /**
   * What a column holds.
   *
   * @param variable as {@link Tag#of} takes it
   * @param of what that variable is; for a lump, the flow of its first species
   * @param unit as the heading gives it, or else the tag table
   * @param tag the case's tag that the heading names
   * @param minor whether it is a species that the case lacks, to be added to {@code variable}
   */
  public record Signal(String variable, Meaning of, String unit, @Nullable Tag tag, boolean minor) {
    Signal(Meaning of, String unit) {
      this(of.name(), of, unit, null, false);
    }
  }

  private final Case plant;
  private final Choices options;
  private final Points points;
  private final SpeciesNames species;
  private final Map<String, Tag> tags = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Set<String> metColumns = new HashSet<>();

  public Names(Case plant, Choices options) {
    this.plant = plant;
    this.options = options;
    points = new Points(plant, options);
    species = new SpeciesNames(plant.model().species());
    plant.tags().forEach(tag -> tags.putIfAbsent(Words.key(tag.name()), tag));
    plant.inputs().names().forEach(name -> variables.putIfAbsent(Words.key(name), name));
    for (Variable variable : plant.model().variables()) {
      variables.putIfAbsent(Words.key(variable.name()), variable.name());
    }
    for (Meaning meaning : KNOWN_ALONE) {
      String name = meaning.name();
      if (variables.containsValue(name)) {
        String alone = Words.key(meaning.localName());
        variables.putIfAbsent(alone, name);
        if (meaning.owner().equals(Owner.PRODUCT)) {
          Words.PRODUCT.keys().forEach(stream -> variables.putIfAbsent(stream + alone, name));
        }
      }
    }
  }

  /** The case's tags and variables. */
  public List<String> all() {
    List<String> all = new ArrayList<>();
    plant.tags().forEach(tag -> all.add(tag.name()));
    plant.model().variables().forEach(variable -> all.add(variable.name()));
    return all;
  }

  /** The heading of a cell, after the user's own mapping. */
  public Heading heading(String cell) {
    Heading written = Heading.parse(cell);
    for (Map.Entry<String, String> column : options.columns().entrySet()) {
      if (written.isNamedBy(column.getKey())) {
        metColumns.add(column.getKey());
        Heading meant = Heading.parse(column.getValue());
        return new Heading(meant.name().isEmpty() ? written.name() : meant.name(), meant.unit())
            .orUnit(written.unit());
      }
    }
    boolean mayBeSimulators =
        cell.length() <= LONGEST_OF_SIMULATOR && !variables.containsKey(Words.key(written.name()));
    return mayBeSimulators
            && meaning(written, options.analysisOf())
                .filter(found -> !found.minor() && !isBracketedName(written))
                .isEmpty()
        ? SimulatorHeadings.translate(cell, points)
            .filter(own -> meaning(own, options.analysisOf()).isPresent())
            .orElse(written)
        : written;
  }

  private static boolean isBracketedName(Heading heading) {
    return !heading.unit().isEmpty() && !UnitSpelling.isUnit(heading.unit());
  }

  public Points points() {
    return points;
  }

  /** What a name means in a row of a sample point: RON at the feed is not the product's. */
  public Heading atPoint(Heading heading, SamplePoint point) {
    Owner stream = point.stream();
    Owner owner = meaning(heading, point).map(found -> found.of().owner()).orElse(null);
    boolean namesOwner =
        owner != null && Words.key(heading.name()).startsWith(Words.key(owner.name()));
    if (isIgnored(heading)
        || stream.equals(owner)
        || namesOwner
        || (owner != null && owner.type() != Owner.Type.STREAM)) {
      return heading;
    }
    String local = LOCAL_NAMES.getOrDefault(Words.key(heading.name()), Words.key(heading.name()));
    String variable = variables.get(Words.key(stream.name()) + local);
    return new Heading(
        variable != null ? variable : heading.name() + " (at " + stream.name() + ")",
        heading.unit());
  }

  /** The stream that a word of a heading names. */
  private Optional<SamplePoint> point(String word) {
    return points.exactly(word).or(() -> stream(word));
  }

  public boolean isIgnored(Heading heading) {
    return options.ignored().stream().anyMatch(heading::isNamedBy);
  }

  /** The headers of --column that no cell has had so far. */
  List<String> unmetColumns() {
    return options.columns().keySet().stream().filter(name -> !metColumns.contains(name)).toList();
  }

  /** Whether --column gives this name to some column. */
  boolean isStatedMeaning(String name) {
    return options.columns().values().stream().anyMatch(m -> Heading.parse(m).name().equals(name));
  }

  /** Whether a cell names something of the case, alone or with a word such as "time" after it. */
  public boolean isKnown(String cell) {
    if (cell.isEmpty() || NumberCells.isNumber(cell)) {
      return false;
    }
    Heading heading = heading(cell);
    return meaning(heading, options.analysisOf()).filter(meaning -> !meaning.minor()).isPresent();
  }

  static Optional<SamplePoint> stream(String word) {
    if (Words.FEED.has(word)) {
      return Optional.of(SamplePoint.FEED);
    }
    return Words.PRODUCT.has(word) ? Optional.of(SamplePoint.PRODUCT) : Optional.empty();
  }

  /** The stream of a title over a group of columns, such as "Feed" or "Product GC". */
  public static Optional<SamplePoint> streamOfTitle(String title) {
    String rest =
        Arrays.stream(title.split("[ _/-]+", -1))
            .filter(word -> !Words.OF_TITLE.has(word))
            .collect(Collectors.joining());
    return stream(title).or(() -> stream(rest));
  }

  /** A species alone belongs to {@code context}. */
  public Optional<Signal> meaning(Heading heading, SamplePoint context) {
    Matcher path = HISTORIAN_PATH.matcher(heading.name());
    Optional<Signal> meaning = exactly(heading, context);
    return meaning.isEmpty() && path.matches() && !path.group(1).equals(heading.name())
        ? exactly(new Heading(path.group(1), heading.unit()), context)
        : meaning;
  }

  private Optional<Signal> exactly(Heading heading, SamplePoint context) {
    String name = heading.name();
    if (name.contains(" (at ")) {
      return plant.tags().find(name).map(own -> ofTag(own, heading.unit(), false));
    }
    String key = Words.key(name);
    Tag tag = plant.tags().find(name).orElse(tags.get(key));
    if (tag != null) {
      return Optional.of(ofTag(tag, heading.unit(), false));
    }
    Matcher share = SHARE.matcher(name);
    if (share.matches()
        && AssayNames.line(name).isPresent()
        && SpeciesLibrary.find(share.group(2)).isEmpty()
        && species.find(share.group(2)).isEmpty()) {
      return ofAssay(heading, context);
    }
    if (share.matches() && heading.unit().equals("%")) {
      String unit = UnitSpelling.standard(share.group(1) + "%");
      return ofSpecies(SamplePoint.FEED, share.group(2), unit, true);
    }
    String variable = plant.model().variables().find(name).isPresent() ? name : variables.get(key);
    if (variable != null && !share.matches()) {
      Meaning meaning = plant.inputs().meaning(variable);
      // "Product benzene" by mass or by mole is a line of the analysis, not the share by volume.
      boolean isLine =
          meaning.is(Owner.PRODUCT, Kind.BENZENE)
              && Basis.ofUnit(heading.unit()).filter(basis -> basis != Basis.VOLUME).isPresent();
      if (!isLine) {
        return Optional.of(new Signal(meaning, heading.unit()));
      }
    }
    if (HYDROGEN_RATIO.matcher(key).matches()) {
      return Optional.of(new Signal(Meaning.of(Owner.FEED, Kind.HYDROGEN_RATIO), heading.unit()));
    }
    return feedRate(heading)
        .or(() -> ofAssay(heading, context))
        .or(() -> ofStreamAndSpecies(heading, context));
  }

  /**
   * A line of the feed's assay. A name such as A7 or N8 stays a species where the case has that.
   */
  private Optional<Signal> ofAssay(Heading heading, SamplePoint context) {
    Optional<Meaning> named = AssayNames.meaning(heading.name());
    if (named.isPresent()) {
      return Optional.of(new Signal(named.get(), heading.unit()));
    }
    String name = heading.name();
    SamplePoint stream = context;
    Matcher first = OF_STREAM.matcher(name);
    Matcher last = STREAM_LAST.matcher(name);
    if (first.matches() && stream(first.group("stream")).isPresent()) {
      stream = stream(first.group("stream")).orElseThrow();
      name = first.group("species");
    } else if (last.matches() && stream(last.group(2)).isPresent()) {
      stream = stream(last.group(2)).orElseThrow();
      name = last.group(1);
    }
    if (!stream.equals(SamplePoint.FEED) || species.find(name).isPresent()) {
      return Optional.empty();
    }
    Kind share =
        switch (Basis.ofUnit(heading.unit()).orElse(Basis.MASS)) {
          case MOLE -> Kind.MOLE_FRACTION;
          case MASS -> Kind.MASS_FRACTION;
          case VOLUME -> Kind.VOLUME_FRACTION;
        };
    // What follows a gravity in brackets is its temperature, or its own name.
    return AssayHeadings.line(new Heading(name, heading.unit()))
        .map(
            line ->
                new Signal(
                    AssayNames.meaning(line, share),
                    line.quantity() == Quantity.DIMENSIONLESS ? "" : heading.unit()));
  }

  private Signal ofTag(Tag tag, String unit, boolean minor) {
    boolean usual = unit.isEmpty() || (unit.equals("%") && tag.share().isPresent());
    return new Signal(
        tag.lumpedVariable(),
        plant.inputs().meaning(tag.variable()),
        usual ? tag.unit().symbol() : unit,
        tag,
        minor);
  }

  private static Optional<Signal> feedRate(Heading heading) {
    if (!FEED_RATE.matcher(Words.key(heading.name())).matches()
        || Words.SUMMARY.has(heading.name())) {
      return Optional.empty();
    }
    return Map.of(
            Quantity.MOLAR_FLOW, Kind.CHARGE_MOLAR_FLOW,
            Quantity.MASS_FLOW, Kind.CHARGE_MASS_FLOW,
            Quantity.VOLUME_FLOW, Kind.VOLUME_FLOW)
        .entrySet()
        .stream()
        .filter(rate -> UnitSpelling.find(rate.getKey(), heading.unit()).isPresent())
        .map(rate -> new Signal(Meaning.of(Owner.FEED, rate.getValue()), heading.unit()))
        .findFirst();
  }

  Optional<Signal> ofStreamAndSpecies(Heading heading, SamplePoint context) {
    Matcher first = OF_STREAM.matcher(heading.name());
    if (first.matches() && point(first.group("stream")).isPresent()) {
      // A tag of flows must not lend its unit to an analysis.
      boolean mayBorrow = first.group("share") == null;
      return ofSpecies(
          point(first.group("stream")).orElseThrow(),
          first.group("species"),
          heading.unit(),
          mayBorrow);
    }
    Matcher last = STREAM_LAST.matcher(heading.name());
    if (last.matches() && point(last.group(2)).isPresent()) {
      return ofSpecies(point(last.group(2)).orElseThrow(), last.group(1), heading.unit(), true);
    }
    return ofSpecies(context, heading.name(), heading.unit(), false);
  }

  /** Where the heading names its stream, the tag of that species may lend its unit. */
  private Optional<Signal> ofSpecies(
      SamplePoint stream, String spelling, String unit, boolean named) {
    List<String> ids = new ArrayList<>();
    for (String part : spelling.split("\\+", -1)) {
      ids.add(
          species
              .find(Words.key(part))
              .or(() -> species.find(SimulatorHeadings.species(part.strip())))
              .map(Species::id)
              .orElse(""));
    }
    boolean minor = ids.contains("");
    if (minor && OF_UNKNOWN_STREAM.matcher(spelling).find()) {
      return Optional.empty();
    }
    if (minor) {
      ids =
          MinorSpecies.host(SimulatorHeadings.species(spelling), species.species()).stream()
              .map(Species::id)
              .toList();
    }
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    Meaning first = Meaning.of(stream.stream(), Kind.SPECIES_FLOW, ids.get(0));
    String variable = Meaning.of(stream.stream(), Kind.SPECIES_FLOW, String.join("+", ids)).name();
    Optional<Tag> lender = named && unit.isEmpty() ? tagOf(variable) : Optional.empty();
    return Optional.of(
        lender
            .map(tag -> ofTag(tag, unit, minor))
            .orElseGet(() -> new Signal(variable, first, unit, null, minor)));
  }

  /** The case's first tag of a variable. */
  Optional<Tag> tagOf(String variable) {
    return plant.tags().all().stream()
        .filter(tag -> tag.lumpedVariable().equals(variable))
        .findFirst();
  }

  /** The species in a heading such as "feed.flow.XYZ", or else the whole name. */
  static String withoutStream(String name) {
    Matcher first = OF_STREAM.matcher(name);
    return first.matches() && stream(first.group("stream")).isPresent()
        ? first.group("species")
        : name;
  }
}
