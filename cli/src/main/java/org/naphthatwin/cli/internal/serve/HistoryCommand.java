package org.naphthatwin.cli.internal.serve;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.OutputFiles;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.history.PlantExport;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.table.UnitSystem;
import org.naphthatwin.workbench.internal.workbook.CsvSheet;
import org.naphthatwin.workbench.internal.workbook.Spreadsheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ntwin history}. */
@Command(
    name = "history",
    description = "Reads the twin's history, whether or not its server is running.",
    subcommands = HistoryCommand.Export.class)
final class HistoryCommand {
  @Command(
      name = "export",
      mixinStandardHelpOptions = true,
      description = {
        "Writes a period of the plant's tags as a file for 'calibrate --data'.",
        "Each laboratory sample is a row, with the instruments as they stood then. Each interval without one is a row of means. Only good values count."
      },
      footer = {
        "",
        "Example:",
        "  ntwin history export unit.yaml --from 2030-03-01 --to 2030-04-01 -o march.csv",
        "  ntwin calibrate unit.yaml --data march.csv -o refitted.yaml"
      })
  static final class Export implements Callable<Integer> {
    private static final double LONGEST_INTERVAL = 31 * 86400;
    private static final List<String> MODES = List.of("plant", "replay", "training");

    @Spec private CommandSpec spec = CommandSpec.create();
    @Mixin private CaseOptions caseOptions = new CaseOptions();
    @Mixin private StateOption state = new StateOption();

    @Option(
        names = "--from",
        paramLabel = "TIME",
        description =
            "The start, as 2030-03-01, 2030-03-01T06:00 (UTC) or 2030-03-01T06:00+03:00. Default: the first.")
    private @Nullable String from;

    @Option(
        names = "--to",
        paramLabel = "TIME",
        description = "The end, which is left out. Default: the last.")
    private @Nullable String to;

    @Option(
        names = "--interval",
        paramLabel = "TIME",
        description = "What a row of means covers (default: ${DEFAULT-VALUE}).")
    private String interval = "1h";

    @Option(
        names = "--mode",
        paramLabel = "plant|replay|training",
        description = "Whose history. Default: the live plant's, or else the replay's.")
    private @Nullable String mode;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE.csv",
        description = "Or FILE.xlsx, for a workbook. Default: the standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() {
      Case plant = caseOptions.load();
      Instant start = from == null ? Instant.EPOCH : time("--from", from);
      Instant end = to == null ? Instant.parse("9999-01-01T00:00:00Z") : time("--to", to);
      if (!start.isBefore(end)) {
        throw new BadInputException("--to: expected a time after " + start + ", found " + end);
      }
      double seconds =
          Node.scalar(new Location("--interval", 0, ""), interval)
              .value(Quantity.TIME, 1, LONGEST_INTERVAL);
      Path history = history(plant);
      PlantExport.Request request =
          new PlantExport.Request(
              start,
              end,
              Duration.ofMillis(Math.round(1000 * seconds)),
              history.equals(file(plant, "replay")));
      if (output != null) {
        OutputFiles.check(plant, history.toString(), output);
      }
      StringBuilder text = new StringBuilder();
      PlantExport.Outcome outcome = PlantExport.write(history, plant, request, text);
      if (output == null) {
        spec.commandLine().getOut().append(text).flush();
      } else if (Spreadsheet.isNamedBy(output)) {
        Spreadsheet.write(
            output,
            UnitSystem.PLANT,
            book -> {
              try (CsvSheet sheet = new CsvSheet(book)) {
                sheet.write(text.toString().toCharArray(), 0, text.length());
              }
              outcome.notes().forEach(book::note);
            });
      } else {
        AtomicFile.write(
            output, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
      }
      PrintWriter err = spec.commandLine().getErr();
      outcome.notes().forEach(note -> err.println("ntwin: note: " + note));
      err.println(
          "Exported "
              + outcome.rows()
              + " rows, "
              + outcome.samples()
              + " of them with a laboratory sample, from "
              + history);
      return 0;
    }

    private Path history(Case plant) {
      if (mode != null && !MODES.contains(mode)) {
        throw new BadInputException("--mode: " + Spelling.unknown("mode", mode, MODES));
      }
      // An exercise is no record of a plant, and is exported only when asked for.
      List<String> modes = mode == null ? List.of("plant", "replay") : List.of(mode);
      return modes.stream()
          .map(each -> file(plant, each))
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      (state.path()
                              + " has no history of "
                              + plant.model().name()
                              + " in the mode "
                              + String.join(" or ", modes))
                          + "; name the case that was served, and its folder with --state"));
    }

    private Path file(Case plant, String modeName) {
      return StateFolder.existing(state.path())
          .mainPlant()
          .run(plant.model().name(), modeName)
          .resolve(StateFolder.HISTORY);
    }

    private static Instant time(String option, String text) {
      String iso = text.trim().replace(' ', 'T');
      try {
        if (!iso.contains("T")) {
          return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        return iso.matches(".*T.*[-+Z].*")
            ? OffsetDateTime.parse(iso).toInstant()
            : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
      } catch (DateTimeException e) {
        throw new BadInputException(
            option
                + ": expected a time such as 2030-03-01 or 2030-03-01T06:00+03:00, found '"
                + Spelling.shorten(text)
                + "'",
            e);
      }
    }
  }
}
