package org.naphthatwin.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import org.naphthatwin.workbench.internal.Version;

/** The zip, unpacked into a read-only folder with spaces and accents, under foreign locales. */
class DistributionTest {
  private static final String NAME = "naphtha-twin-" + Version.NUMBER;
  private static final String HOME = "\"$PWD/Süreç Mühendisliği/" + NAME + "\"";
  private static final String NTWIN = HOME + "/bin/ntwin";

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Shell.requireProgram("unzip");
    Path zip = Shell.packaged("cli/target/" + NAME + ".zip");
    Shell.run(
        folder,
        Map.of("ZIP", zip.toString()),
        "unzip -q \"$ZIP\" -d 'Süreç Mühendisliği'; chmod -R a-w " + HOME + "; touch unpacked");
  }

  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws Exception {
    if (Files.exists(folder.resolve("unpacked"))) {
      // Root may write to a read-only folder, so look for what is new.
      String written =
          Shell.run(
              folder, Map.of(), "find " + HOME + " -newer unpacked; chmod -R u+w .; rm -r Süreç*");
      assertThat(written).isEmpty();
    }
  }

  /** The JVM takes the locale from these options even where the system lacks its files. */
  private static Map<String, String> speaking(String language) {
    String country = language.equals("tr") ? "TR" : language.equals("de") ? "DE" : "US";
    return Map.of(
        "HOME",
        folder.toString(),
        "XDG_CACHE_HOME",
        folder.resolve("cache").toString(),
        "LC_ALL",
        "C",
        "NTWIN_JAVA_OPTS",
        "-Duser.language=" + language + " -Duser.country=" + country);
  }

  @Test
  void holdsAnFmuOfEveryCaseAndTellsItsVersion() throws Exception {
    Shell.requireFmus();
    String printed =
        Shell.run(
            folder,
            speaking("en"),
            "ls " + HOME + "/fmus " + HOME + "/bin; " + NTWIN + " --version");
    assertThat(printed.lines())
        .containsAll(BundledCases.names().stream().map(name -> name + ".fmu").toList())
        .contains("ntwin.cmd", "ntwin " + Version.NUMBER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void runsAndExportsAsInEnglish(String language) throws Exception {
    String run = NTWIN + " run penex --set feed.T=160.5degC";
    assertThat(Shell.run(folder, speaking(language), run))
        .contains("160.5")
        .isEqualTo(Shell.run(folder, speaking("en"), run));
    Shell.requireFmus();
    Shell.run(
        folder,
        speaking(language),
        NTWIN
            + " fmu penex -o 'İzmit ünitesi.fmu'; cmp İzmit*.fmu "
            + HOME
            + "/fmus/penex.fmu; rm İzmit*.fmu");
  }

  @Test
  void theRecordedClassesAreFoundInAnyTimeZone() throws Exception {
    String printed =
        Shell.run(
            folder,
            speaking("en"),
            "export NTWIN_CACHE=zones; for zone in UTC0 TRT-3; do TZ=$zone "
                + NTWIN
                + " --version >/dev/null; done; ls zones");
    assertThat(printed).startsWith("run-").hasLineCount(1);
  }

  @Test
  void theStateFolderIsInTheHomeThatTheShellKnows() throws Exception {
    assertThat(
            Shell.run(
                folder,
                speaking("en"),
                "unset NTWIN_STATE; HOME=\"$PWD/a b\" " + NTWIN + " user list"))
        .contains("/a b/.naphtha-twin");
  }

  @Test
  void bashCompletesTheWordsThatTheHelpOffers() throws Exception {
    String script =
        """
        set +e
        complete_line() {
          COMP_LINE="ntwin $*" COMP_WORDS=(ntwin "$@") COMP_CWORD=$# COMPREPLY=()
          _complete_ntwin 2>/dev/null
          echo "${COMPREPLY[*]}"
        }
        complete_line run pen
        complete_line run penex --format j
        complete_line calibrate penex --format ''
        complete_line cases penex --show y
        complete_line fmu penex --fmi ''
        complete_line validate ref
        complete_line compare penex zeo
        complete_line compare penex --feed al
        complete_line user add me --role op
        """;
    assertThat(
            Shell.run(folder, speaking("tr"), "source <(" + NTWIN + " completion)\n" + script)
                .lines())
        .containsExactly(
            "penex",
            "json",
            "table json",
            "yaml",
            "2 3",
            "reformer reformer-unit",
            "zeolite",
            "alumina",
            "operator");
  }

  @Test
  void servesUnderATurkishLocale() throws Exception {
    Path output = folder.resolve("serve.txt");
    Process server =
        Shell.start(
            folder,
            speaking("tr"),
            "exec " + NTWIN + " serve --port 0 --http-port 0 --state state",
            output);
    try {
      Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+(?=\\D)").matcher("");
      for (int look = 0; !address.reset(Files.readString(output)).find(); look++) {
        assertThat(server.isAlive() && look < 1200).as(Files.readString(output)).isTrue();
        Thread.sleep(100);
      }
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address.group() + "/tags.csv")).build();
      assertThat(
              HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains("Plant.9600TI018", "Model.product.PIN");
      server.destroy();
      assertThat(server.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(server.exitValue()).isZero();
    } finally {
      server.destroyForcibly();
    }
  }
}
