package org.naphthatwin.workbench.plant.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.assay.AssayLine;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.thermo.SpeciesLibrary;
import org.naphthatwin.workbench.cases.Basis;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.naphthatwin.workbench.cases.internal.AssayNames;
import org.naphthatwin.workbench.plant.internal.cells.Column;
import org.naphthatwin.workbench.plant.internal.cells.Heading;
import org.naphthatwin.workbench.plant.internal.cells.Words;
import org.naphthatwin.workbench.plant.internal.sheets.Sheet;

/**
 * Collects the signals of a file, and refuses those that are doubled, misspelt or without a unit.
 */
public final class Columns {
  private static final int MOST_NAMED = 1000;

  private record Unknown(Heading heading, Sheet sheet, int line) {}

  private final Case plant;
  private final Names names;
  private final Sheet first;
  private final Notices notices;
  private final List<Column> all = new ArrayList<>();
  private final Map<String, Column> bySignal = new HashMap<>();
  private final Map<String, Unknown> unknown = new LinkedHashMap<>();
  private final Map<String, Sheet> lastMetIn = new HashMap<>();
  private final AssayColumns assay;

  /** By index, the tags that the columns of groups would have as minor species. */
  private final Map<Integer, Tag> asSpecies = new LinkedHashMap<>();

  public Columns(Case plant, Names names, Sheet sheet, Notices notices) {
    this.plant = plant;
    this.names = names;
    first = sheet;
    this.notices = notices;
    assay = new AssayColumns(sheet, notices);
  }

  public List<Column> all() {
    return all;
  }

  /**
   * The signal under a heading, or null if it is passed over.
   *
   * @param mayRecur whether one signal may be met again, as where each row is a sample
   */
  public @Nullable Column add(
      Heading heading, SamplePoint context, Sheet sheet, int line, boolean mayRecur) {
    if (names.isIgnored(heading)) {
      return null;
    }
    Names.Signal meaning = names.meaning(heading, context).orElse(null);
    // Without a unit, "Octane" or "Other" is hardly a species.
    if (meaning == null || (meaning.minor() && meaning.unit().replace("-", "").isEmpty())) {
      if (!Words.SUMMARY.has(Names.withoutStream(heading.name()))) {
        unknown.putIfAbsent(
            FeedLookalikes.isAnalysis(heading) ? heading.name() + heading.unit() : heading.name(),
            new Unknown(heading, sheet, line));
      }
      return null;
    }
    Tag tag;
    AssayLine ofAssay = AssayNames.line(meaning.variable()).orElse(null);
    try {
      tag = tag(heading, meaning, sheet, line);
    } catch (BadInputException e) {
      if (ofAssay == null) {
        throw e;
      }
      assay.addUnusable(heading.shown(), ofAssay, e);
      return null;
    }
    String signal =
        (meaning.minor() ? Words.key(heading.name()) : "")
            + (tag.role() == Tag.Role.INPUT ? tag.variable() : tag.name());
    Column earlier = bySignal.get(signal);
    boolean isAgain = sheet.equals(lastMetIn.put(signal, sheet));
    if (earlier != null && ((isAgain && !mayRecur) || !earlier.tag().share().equals(tag.share()))) {
      throw sheet.error(
          line,
          ("'" + earlier.heading() + "' and '" + heading.shown() + "' both give " + tag.variable())
              + "; rename one (lab.NAME for the product's analysis), or drop it with --ignore");
    }
    Column column =
        new Column(
            earlier == null ? all.size() : earlier.index(),
            heading.shown(),
            tag,
            tag.unit(),
            meaning.minor());
    if (earlier == null) {
      all.add(column);
      bySignal.put(signal, column);
    }
    if (meaning.minor()) {
      noteHost(column, sheet);
    }
    if (ofAssay != null && ofAssay.isShare()) {
      names
          .ofStreamAndSpecies(heading, context)
          .filter(Names.Signal::minor)
          .ifPresent(minor -> asSpecies.put(column.index(), tag(heading, minor, sheet, line)));
    }
    return column;
  }

  private void noteHost(Column minor, Sheet sheet) {
    notices.add(
        sheet.name()
            + ": the case has no '"
            + minor.heading()
            + "'; it is counted as "
            + minor.tag().species().get(0)
            + ", the nearest by carbon number, family and boiling point");
  }

  /** In an analysis by species, "Olefins" and "C7 naphthenes" are minor ones, and no assay. */
  private void countGroupsAsSpecies() {
    List<Column> others = all.stream().filter(c -> !asSpecies.containsKey(c.index())).toList();
    long species =
        others.stream()
            .filter(c -> c.tag().role() == Tag.Role.INPUT && c.tag().share().isPresent())
            .count();
    if (AssayColumns.haveCurve(all)
        || AssayColumns.haveGroups(others)
        || asSpecies.size() > Math.max(1, species)) {
      return;
    }
    asSpecies.forEach(
        (index, tag) -> {
          all.set(index, new Column(index, all.get(index).heading(), tag, tag.unit(), true));
          noteHost(all.get(index), first);
        });
  }

  /** The case's own tag where there is one, in the unit of the file. */
  private Tag tag(Heading heading, Names.Signal meaning, Sheet sheet, int line) {
    Tag own =
        Optional.ofNullable(meaning.tag()).or(() -> names.tagOf(meaning.variable())).orElse(null);
    Tag made;
    try {
      if (AssayNames.line(meaning.variable()).filter(AssayLine::isShare).isPresent()
          && meaning.tag() == null
          && AssayNames.line(heading.name()).isEmpty()
          && Basis.ofUnit(meaning.unit()).isEmpty()) {
        throw new BadInputException("expected the unit vol%, wt% or mol%");
      }
      made =
          Tag.of(
              plant.inputs(),
              own == null ? meaning.variable() : own.name(),
              meaning.variable(),
              meaning.unit());
    } catch (BadInputException e) {
      throw sheet.error(
          line,
          heading.shown()
              + ": "
              + e.getMessage()
              + (meaning.unit().isEmpty()
                  ? ". Write it in the header as NAME [UNIT], or give --column 'NAME=[UNIT]'"
                  : ""));
    }
    return own == null || !own.share().equals(made.share()) ? made : own.withUnit(made.unit());
  }

  /** Ends the collecting, and gives the tags that the signals make up. */
  public Tags finish(int headerLine) {
    Sheet sheet = first;
    checkUnknown();
    countGroupsAsSpecies();
    for (String header : names.unmetColumns()) {
      notices.add(
          sheet.name() + ": --column: no column is headed '" + Spelling.shorten(header) + "'");
    }
    Map<String, Tag> tags = new LinkedHashMap<>();
    all.stream().filter(c -> !c.minor()).forEach(c -> tags.putIfAbsent(c.tag().name(), c.tag()));
    for (Column column : all) {
      Tag host = tags.computeIfAbsent(column.tag().name(), name -> column.tag());
      if (!host.share().equals(column.tag().share())) {
        throw sheet.error(
            headerLine,
            column.heading()
                + ": expected the unit of "
                + host.name()
                + ", "
                + host.unit().symbol());
      }
    }
    assay.settle(all, tags, headerLine);
    if (tags.isEmpty()) {
      throw sheet.error(
          headerLine,
          "expected tags or variables of the case, found none; 'ntwin cases CASE' lists them");
    }
    plant.model().variables().feeds().forEach(feed -> dropRestatedRates(tags, feed));
    try {
      return new Tags(plant.inputs(), List.copyOf(tags.values()));
    } catch (BadInputException e) {
      throw sheet.error(headerLine, String.valueOf(e.getMessage()));
    }
  }

  /** Where every flow is given, as in our own output, rates and the hydrogen ratio add nothing. */
  private void dropRestatedRates(Map<String, Tag> tags, Owner feed) {
    Variables variables = plant.model().variables();
    int flows = 0;
    List<String> restated = new ArrayList<>();
    for (Tag tag : tags.values()) {
      Meaning meaning = plant.inputs().meaning(tag.variable());
      if (meaning.is(feed, Kind.SPECIES_FLOW) && tag.share().isEmpty()) {
        flows++;
      } else if (meaning.owner().equals(feed)
          && tag.role() == Tag.Role.INPUT
          && variables.find(meaning).filter(Variable::isSettable).isEmpty()) {
        restated.add(tag.name());
      }
    }
    if (flows == plant.model().species().size() && !restated.isEmpty()) {
      restated.forEach(tags::remove);
      notices.add(
          first.name()
              + (": every " + feed.name() + " flow is given, so passed over: ")
              + String.join(", ", restated));
    }
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "");
  }

  /** A name that nearly is one of the model's is a mistake. Any other is some other signal. */
  private void checkUnknown() {
    List<String> known = names.all();
    List<String> absentInputs =
        Stream.concat(
                plant.tags().withRole(Tag.Role.INPUT).stream()
                    .filter(tag -> !bySignal.containsKey(tag.variable()))
                    .map(Tag::name),
                plant.model().variables().withRole(Variable.Role.INPUT).stream()
                    .map(Variable::name)
                    .filter(name -> !bySignal.containsKey(name)))
            .toList();
    unknown.forEach(
        (key, column) -> {
          String name = column.heading().name();
          Sheet sheet = column.sheet();
          int line = column.line();
          boolean inert = SpeciesLibrary.find(Names.withoutStream(name)).isPresent();
          String prefix = name.substring(0, name.indexOf('.') + 1);
          boolean ofModel =
              !prefix.isEmpty()
                  && known.stream()
                      .anyMatch(each -> each.regionMatches(true, 0, prefix, 0, prefix.length()));
          // A tag with other digits is another instrument, however alike it looks.
          List<String> alike =
              absentInputs.stream().filter(each -> digits(each).equals(digits(name))).toList();
          boolean nearInput = Spelling.nearest(name, alike).isPresent();
          if (names.isStatedMeaning(name)) {
            throw sheet.error(line, "--column: " + Spelling.unknown("name", name, known));
          }
          if (!inert && (ofModel || nearInput)) {
            throw sheet.error(
                line,
                Spelling.unknown("column", name, nearInput ? alike : known)
                    + " (--ignore passes over a column, and --column says what it is)");
          }
        });
    refuseUnreadFeed();
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    unknown
        .values()
        .forEach(
            column ->
                byFile
                    .computeIfAbsent(column.sheet().name(), file -> new ArrayList<>())
                    .add(column.heading().shown()));
    byFile.forEach(
        (file, passed) ->
            notices.add(
                file
                    + ": passed over, as the case has no such tag, variable or species: "
                    + String.join(", ", passed.subList(0, Math.min(passed.size(), MOST_NAMED)))
                    + (passed.size() > MOST_NAMED
                        ? " and " + (passed.size() - MOST_NAMED) + " more"
                        : "")
                    + " (--column says what a column is)"));
  }

  /** Passing over the feed's rate or analysis would give the answer for the case's own feed. */
  private void refuseUnreadFeed() {
    List<Column> ofFeed =
        all.stream()
            .filter(column -> column.tag().role() == Tag.Role.INPUT)
            .filter(
                column ->
                    plant.inputs().meaning(column.tag().variable()).owner().equals(Owner.FEED))
            .toList();
    boolean hasFlows = ofFeed.stream().filter(Column::isFlow).count() > 3;
    boolean hasRate =
        hasFlows
            || ofFeed.stream()
                .anyMatch(
                    column ->
                        column.tag().quantity() == Quantity.RATE
                            || (column.isFlow() && column.tag().species().isEmpty()));
    boolean hasAnalysis = hasFlows || ofFeed.stream().filter(Column::isAnalysis).count() > 3;
    long lines =
        unknown.values().stream().map(Unknown::heading).filter(FeedLookalikes::isAnalysis).count();
    for (Unknown column : unknown.values()) {
      Heading heading = column.heading();
      String written =
          "'"
              + heading.shown()
              + (heading.unit().isEmpty() ? "" : " [" + Spelling.shorten(heading.unit()) + "]")
              + "'";
      String otherwise = ". --column says what a column is, and --ignore passes over it";
      if (!hasRate && FeedLookalikes.isRate(heading)) {
        throw column
            .sheet()
            .error(
                column.line(),
                written
                    + " looks like the feed's rate; expected 'Feed [UNIT]' with a unit such as t/h, klb/h, m3/h, BPSD, MBPD or kmol/h"
                    + otherwise);
      }
      if (!hasAnalysis
          && FeedLookalikes.isAnalysis(heading)
          && !heading.name().contains(" (at ")
          && (lines > 2 || FeedLookalikes.namesFeed(heading))) {
        throw column
            .sheet()
            .error(
                column.line(),
                written
                    + " looks like a line of the feed's analysis; expected a heading such as 'iC5 [wt%]', or --point 'NAME=feed' for a simulator's stream"
                    + otherwise);
      }
    }
  }
}
