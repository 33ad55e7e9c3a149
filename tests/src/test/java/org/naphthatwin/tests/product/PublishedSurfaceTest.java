package org.naphthatwin.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.naphthatwin.cli.Main;

/** What tests/published lists stays, and what is new joins it by {@code tests/publish}. */
class PublishedSurfaceTest {
  private static final Pattern OPTION = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");

  @Test
  void theJavaSurfaceStays() throws IOException {
    check(
        "java.txt",
        Product.publicSurface().stream()
            .map(line -> line.replaceAll("^public |org\\.naphthatwin\\.|java\\.(lang|util)\\.", ""))
            .toList());
  }

  @Test
  void commandsAndOptionsStay() throws IOException {
    List<String> present = commandAndBelow("ntwin");
    assertThat(present).contains("ntwin fmu -o", "ntwin user add --role");
    check("commands.txt", present);
  }

  private static void check(String name, List<String> present) throws IOException {
    Path file = Shell.ROOT.resolve("tests/published").resolve(name);
    List<String> published = Files.exists(file) ? Files.readAllLines(file) : List.of();
    assertThat(without(published, present)).as("published in %s, and gone", name).isEmpty();
    if (System.getenv("NTWIN_PUBLISH") != null) {
      Files.writeString(file, String.join("\n", present) + "\n");
    } else {
      assertThat(without(present, published))
          .as("new; hide it, or promise it for good with tests/publish")
          .isEmpty();
    }
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  /** As its help shows them. */
  private static List<String> commandAndBelow(String command) {
    StringWriter out = new StringWriter();
    String[] words = (command + " --help").substring("ntwin ".length()).split(" ", -1);
    assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), words)).isZero();
    String help = out.toString();
    List<String> found = new ArrayList<>(List.of(command));
    OPTION
        .matcher(help)
        .results()
        .flatMap(
            option -> Stream.concat(Stream.ofNullable(option.group(1)), Stream.of(option.group(2))))
        .distinct()
        .sorted()
        .forEach(option -> found.add(command + " " + option));
    int list = help.indexOf("\nCommands:");
    if (list >= 0) {
      COMMAND
          .matcher(help.substring(list).split("\\R\\R", -1)[0])
          .results()
          .forEach(below -> found.addAll(commandAndBelow(command + " " + below.group(1))));
    }
    return found;
  }
}
