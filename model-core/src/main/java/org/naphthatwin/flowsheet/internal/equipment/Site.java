package org.naphthatwin.flowsheet.internal.equipment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;

/** One unit's place in its flowsheet, where it declares the variables of its {@link Part}. */
public final class Site {
  public static final int ABSENT = -1;

  private final Layout.Equipment unit;
  private final Map<Layout.Equipment, Part.Source> all;
  private final Declarations table;
  private final Set<Integer> followed;

  Site(
      Layout.Equipment unit,
      Map<Layout.Equipment, Part.Source> all,
      Declarations table,
      Set<Integer> followed) {
    this.unit = unit;
    this.all = all;
    this.table = table;
    this.followed = followed;
  }

  String name() {
    return unit.name();
  }

  String inlet(int k) {
    return unit.inlets().get(k);
  }

  List<String> inlets() {
    return unit.inlets();
  }

  String outlet(int k) {
    return unit.outlets().get(k);
  }

  List<String> outlets() {
    return unit.outlets();
  }

  /** Whether the first outlet goes straight to a unit of this type. */
  public boolean feeds(String type) {
    return all.keySet().stream()
        .anyMatch(next -> next.type().equals(type) && next.inlets().contains(outlet(0)));
  }

  /** Whether the first inlet's flow is set upstream, as a feed's is. */
  public boolean isInletRegulated() {
    for (Map.Entry<Layout.Equipment, Part.Source> maker : all.entrySet()) {
      int outlet = maker.getKey().outlets().indexOf(inlet(0));
      if (outlet >= 0) {
        return maker.getValue().regulates(outlet, new Site(maker.getKey(), all, table, followed));
      }
    }
    return true;
  }

  /** Says that a run follows a change in this variable. The unit's others only size it. */
  int follow(int variable) {
    followed.add(variable);
    return variable;
  }

  /** Follows all of the unit's variables so far, but for these kinds. */
  void followAllBut(Kind... kinds) {
    table
        .table()
        .where(
            known -> known.owner().name().equals(name()) && !List.of(kinds).contains(known.kind()))
        .forEach(variable -> follow(variable.index()));
  }

  Meaning meaning(Kind kind, String word) {
    return Meaning.of(Owner.unit(name()), kind, word);
  }

  int input(String word, Quantity quantity, double start, double most, String text) {
    return follow(table.input(meaning(Kind.SETTING, word), quantity, start, 0, most, text));
  }

  int parameter(
      String word, Quantity quantity, double start, double least, double most, String text) {
    return table.parameter(meaning(Kind.SETTING, word), quantity, start, least, most, text);
  }

  int volume(String word, String what) {
    String text = "Volume of " + what + name() + "; 0 sizes it by the steady flows";
    return parameter(word, Quantity.VOLUME, 0, 0, 1e5, text);
  }

  int output(Meaning meaning, Quantity quantity, double most, String text) {
    return table.output(meaning, quantity, 0, most, text);
  }
}
