package org.naphthatwin.fmu.cosim;

import java.util.LinkedHashMap;
import java.util.Map;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;

/** A variable of a member, which the system file names as {@code reactor.feed.T}. */
record Pin(Member member, Port port) {

  String name() {
    return member.name() + "." + port.name();
  }

  double get() {
    return member.get(port);
  }

  /** The pins of a name, by what its closing star stands for. A name without a star gives one. */
  static Map<String, Pin> matching(String name, Node place, Map<String, Member> members) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      throw place.error(
          "expected a name like reactor.feed.T, found '" + Spelling.shorten(name) + "'");
    }
    Member member = members.get(name.substring(0, dot));
    if (member == null) {
      throw place.error(Spelling.unknown("unit", name.substring(0, dot), members.keySet()));
    }
    String variable = name.substring(dot + 1);
    if (!variable.endsWith("*")) {
      return Map.of("", of(member, variable, place));
    }
    String prefix = variable.substring(0, variable.length() - 1);
    Map<String, Pin> pins = new LinkedHashMap<>();
    for (Port port : member.description().ports().values()) {
      if (port.name().startsWith(prefix)) {
        pins.put(port.name().substring(prefix.length()), new Pin(member, port));
      }
    }
    if (pins.isEmpty()) {
      throw place.error("no variable matches '" + Spelling.shorten(name) + "'");
    }
    return pins;
  }

  static Pin of(Member member, String variable, Node place) {
    Map<String, Port> ports = member.description().ports();
    Port port = ports.get(variable);
    if (port == null) {
      throw place.error(Spelling.unknown("variable", variable, ports.keySet()));
    }
    return new Pin(member, port);
  }
}
