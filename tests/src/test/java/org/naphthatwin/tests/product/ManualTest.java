package org.naphthatwin.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.naphthatwin.workbench.cases.Case;

/** The manual's commands, cases, links and Java example all work. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs)
          .map(page -> Shell.ROOT.relativize(page).toString())
          .filter(page -> page.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  static Stream<String> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !blocks(page, "sh").isEmpty());
  }

  private static String text(String page) {
    try {
      return Files.readString(Shell.ROOT.resolve(page));
    } catch (IOException e) {
      throw new AssertionError(page, e);
    }
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(text(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsOfAPageRunInOrderFromAnEmptyFolder(String page) throws Exception {
    String commands = String.join("\n", blocks(page, "sh"));
    if (Stream.of("fmu", "cosim", "modelica").anyMatch(one -> commands.contains("ntwin " + one))) {
      Shell.requireFmus();
    }
    Path bin = Shell.packaged("cli/target/ntwin/bin");
    Map<String, String> environment =
        Map.of(
            "PATH", bin + ":" + System.getenv("PATH"),
            "HOME", folder.toString(),
            "NTWIN_CACHE", Shell.ROOT.resolve("tests/target/class-archive").toString());
    Files.createSymbolicLink(folder.resolve("examples"), Shell.ROOT.resolve("examples"));
    String printed = Shell.run(folder, environment, commands);
    assertThat(printed).doesNotContain("Exception", "\tat ");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) {
    LINK.matcher(text(page))
        .results()
        .forEach(
            link -> {
              Path here = Shell.ROOT.resolve(page);
              Path target = link.group(1).isEmpty() ? here : here.resolveSibling(link.group(1));
              assertThat(target).as("a link of " + page).exists();
              if (link.group(2) != null) {
                assertThat(anchors(target)).as("a link of " + page).contains(link.group(2));
              }
            });
  }

  private static Stream<String> anchors(Path page) {
    return text(page.toString())
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").trim().replace(' ', '-'));
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(text("README.md"))
        .contains(pages().stream().filter(page -> page.matches("docs/[^/]*")).toList());
  }

  @Test
  void theWholeCasesShownRun() throws IOException {
    List<String> cases =
        blocks("docs/case-files.md", "yaml").stream()
            .filter(block -> block.startsWith("format:"))
            .toList();
    assertThat(cases).isNotEmpty();
    for (String yaml : cases) {
      Case shown = Case.load(Files.writeString(folder.resolve("shown.yaml"), yaml));
      assertThat(shown.model().newSimulation().get("product.iC5Ratio")).isBetween(0.4, 0.85);
    }
  }

  @Test
  void theJavaExampleCompilesAndRunsOnTheWorkbenchAlone() throws Exception {
    Path lib = Shell.packaged("cli/target/ntwin/lib");
    String classPath;
    try (Stream<Path> jars = Files.list(lib)) {
      List<String> needed =
          jars.filter(
                  jar ->
                      jar.getFileName()
                          .toString()
                          .matches("(model-core|workbench|hipparchus|snakeyaml|jspecify)-.*"))
              .map(Path::toString)
              .toList();
      classPath = String.join(":", needed) + ":" + folder;
    }
    Path source =
        Files.writeString(folder.resolve("Example.java"), blocks("docs/java.md", "java").get(0));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classPath, source.toString()))
        .isZero();
    String printed = Shell.run(folder, Map.of("CLASSPATH", classPath), "java Example");
    double expected =
        Case.load("penex")
            .withSettings(List.of("feed.T=160degC"))
            .model()
            .newSimulation()
            .get("product.RON");
    assertThat(printed).contains("RON " + expected);
  }
}
