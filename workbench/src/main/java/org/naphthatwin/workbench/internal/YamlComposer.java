package org.naphthatwin.workbench.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from SnakeYAML's events, below the layer where it would guess at types. */
final class YamlComposer {
  private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");

  private final String text;
  private final Location start;
  private final boolean layer;
  private final String comments;
  private final Parser parser;
  private final Set<Node> replacing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> removing = Collections.newSetFromMap(new IdentityHashMap<>());

  YamlComposer(String text, Location start, boolean layer) {
    this.text = text;
    this.start = start;
    this.layer = layer;
    comments = text.lines().filter(line -> line.startsWith("#")).collect(Collectors.joining("\n"));
    parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
  }

  YamlReader.Document compose() {
    try {
      parser.getEvent();
      if (parser.getEvent().is(Event.ID.StreamEnd)) {
        throw error(start, "expected keys with values, found an empty file");
      }
      Node root = node(start, 0);
      parser.getEvent();
      Event last = parser.getEvent();
      if (!last.is(Event.ID.StreamEnd)) {
        throw error(at(last.getStartMark(), ""), "expected one YAML document, found a second");
      }
      return new YamlReader.Document(root, replacing, removing, comments);
    } catch (MarkedYAMLException e) {
      throw new BadInputException(syntaxError(e), e);
    } catch (ReaderException e) {
      int end = Math.max(0, text.indexOf(e.getCodePoint()));
      int line = (int) (text.substring(0, end) + ".").lines().count();
      throw new BadInputException(
          new Location(start.source(), line, "") + ": expected text, found a control character", e);
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The scanner lets the last two escape on a malformed escape or half a surrogate pair.
      throw new BadInputException(start.source() + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  private String syntaxError(MarkedYAMLException e) {
    Mark mark = e.getProblemMark();
    Mark opening = e.getContextMark();
    String line = text.lines().skip(mark.getLine()).findFirst().orElse("").strip();
    return at(mark, start.field())
        + ": not valid YAML: "
        + e.getProblem()
        + (line.isEmpty() ? "" : " in '" + Spelling.shorten(line) + "'")
        + (opening == null || opening.getLine() == mark.getLine()
            ? ""
            : " (" + e.getContext() + " from line " + (opening.getLine() + 1) + ")");
  }

  private Node node(Location place, int depth) {
    if (depth > YamlReader.MOST_NESTING) {
      throw error(place, "expected at most " + YamlReader.MOST_NESTING + " levels of nesting");
    }
    Event event = parser.getEvent();
    if (event instanceof ScalarEvent scalar) {
      return marked(scalar(scalar, place), scalar.getTag());
    }
    if (event instanceof CollectionStartEvent opening) {
      Node node = event.is(Event.ID.MappingStart) ? map(place, depth) : list(place, depth);
      return marked(node, opening.getTag());
    }
    throw error(place, "aliases (*name) are not supported; share text with 'include' or 'extends'");
  }

  private static Node scalar(ScalarEvent event, Location place) {
    if (event.isPlain()
        && NOTHING.contains(event.getValue())
        && !"!remove".equals(event.getTag())) {
      throw error(place, "expected a value, found none");
    }
    return Node.scalar(place, event.getValue());
  }

  private Node marked(Node node, @Nullable String tag) {
    if (layer && "!replace".equals(tag)) {
      replacing.add(node);
    } else if (layer && "!remove".equals(tag)) {
      removing.add(node);
    } else if (tag != null) {
      throw node.error(
          Spelling.unknown("mark", tag, layer ? List.of("!replace", "!remove") : List.of()));
    }
    return node;
  }

  private Node map(Location place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Event event = parser.getEvent();
        !event.is(Event.ID.MappingEnd);
        event = parser.getEvent()) {
      Location here = at(event.getStartMark(), place.field());
      if (!(event instanceof ScalarEvent key) || key.getValue().isBlank()) {
        throw error(here, "expected a name as the key");
      }
      Location child = here.child(Spelling.shorten(key.getValue()));
      Node earlier = entries.get(key.getValue());
      if (earlier != null) {
        throw error(child, "duplicate key; it is also on line " + earlier.location().line());
      }
      entries.put(key.getValue(), node(child, depth + 1));
    }
    return Node.map(place, entries);
  }

  private Node list(Location place, int depth) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      String field = place.field() + "[" + (items.size() + 1) + "]";
      items.add(node(at(parser.peekEvent().getStartMark(), field), depth + 1));
    }
    parser.getEvent();
    return Node.list(place, items);
  }

  private Location at(Mark mark, String field) {
    return new Location(
        start.source(), start.line() == 0 ? 0 : start.line() + mark.getLine(), field);
  }

  private static BadInputException error(Location place, String problem) {
    return new BadInputException(place + ": " + problem);
  }
}
