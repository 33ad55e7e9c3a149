package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Merges messages that differ only in the row or the column that they name. No name is lost. */
final class AlikeMessages {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'[^']*'");

  private AlikeMessages() {}

  /** Each begins with its place, as "days.csv:3: ". */
  static List<String> ofRows(List<String> messages) {
    return merge(
        messages,
        text -> NUMBER.matcher(text).replaceAll("#"),
        text -> text.split(": ", 2)[0].replaceFirst("^.*:(?=\\d+$)", "line "));
  }

  static List<String> ofColumns(List<String> messages) {
    return merge(
        messages,
        text -> QUOTED.matcher(text).replaceAll("#"),
        text ->
            QUOTED
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" ")));
  }

  private static List<String> merge(
      List<String> messages, UnaryOperator<String> kind, UnaryOperator<String> name) {
    List<String> merged = new ArrayList<>();
    for (List<String> alike :
        messages.stream()
            .distinct()
            .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      String others = alike.stream().skip(1).map(name).collect(Collectors.joining(", "));
      merged.add(alike.get(0) + (others.isEmpty() ? "" : " (likewise " + others + ")"));
    }
    return merged;
  }
}
