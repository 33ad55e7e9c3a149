package org.naphthatwin.cli.internal.serve;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.FormatOption;
import org.naphthatwin.cli.internal.print.Printer;
import org.naphthatwin.cli.internal.print.WorkbookOption;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.server.internal.opcua.plant.PlantSurvey;
import org.naphthatwin.twin.internal.PlantFeed.Source;
import org.naphthatwin.twin.internal.plant.PlantSources;
import org.naphthatwin.workbench.internal.findings.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ntwin plant}. */
@Command(
    name = "plant",
    header = "Looks at a control system, to set up the link. Only reads.",
    subcommands = {PlantCommand.Check.class, PlantCommand.Browse.class},
    footer = {
      "",
      "Examples:",
      "  ntwin plant browse --plant opc.tcp://dcs:4840 --find TI01",
      "  ntwin plant check unit.yaml --plant opc.tcp://dcs:4840"
    })
final class PlantCommand {
  private interface Question {
    PlantSurvey.Report ask(PlantSurvey survey) throws IOException, InterruptedException;
  }

  /** How to reach the control system, and to print what it says. */
  static final class Visit {
    @Option(
        names = "--plant",
        paramLabel = "URL",
        required = true,
        description = "The control system's opc.tcp:// address, or a pair's two.")
    private List<String> urls = new ArrayList<>();

    @Mixin private PlantOptions link = new PlantOptions();
    @Mixin private StateOption state = new StateOption();
    @Mixin private FormatOption format = new FormatOption();
    @Mixin private WorkbookOption workbook = new WorkbookOption();

    /** Asks each server, and gives the exit status. */
    int ask(CommandSpec spec, Question question) throws InterruptedException {
      PlantSettings settings = link.settings(urls);
      PrintWriter err = spec.commandLine().getErr();
      boolean sound = true;
      workbook.check();
      Document answers = new Document();
      for (String url : settings.urls()) {
        if (settings.urls().size() > 1) {
          err.println(url + ":");
          err.flush();
        }
        try (PlantSurvey survey = new PlantSurvey(settings, url, state.open().root())) {
          PlantSurvey.Report report = question.ask(survey);
          new Printer(spec, format.get()).show(report.table());
          answers.table(url, report.table()).text(report.warnings());
          workbook.write(book -> book.add(answers));
          report.warnings().forEach(warning -> err.println("Warning: " + warning));
          if (report.faults() > 0) {
            err.println(
                "ntwin: "
                    + report.faults()
                    + " of "
                    + report.table().rows().size()
                    + " tags have a problem");
            sound = false;
          }
        } catch (IOException e) {
          err.println("ntwin: " + url + ": " + e.getMessage());
          sound = false;
        }
      }
      return sound ? 0 : Failures.OTHER;
    }
  }

  @Command(
      name = "check",
      header = "Prints each tag of a case as the control system has it, and what is wrong.",
      description = "The exit status is 1 if a tag has a problem.")
  static final class Check implements Callable<Integer> {
    @Spec private CommandSpec spec = CommandSpec.create();
    @Mixin private CaseOptions caseOptions = new CaseOptions();
    @Mixin private Visit visit = new Visit();

    @Option(
        names = "--plant-nodes",
        paramLabel = "PATTERN",
        description = "The NodeId of each instrument whose tag has no nodeId, as for serve.")
    private @Nullable String nodePattern;

    @Override
    public Integer call() throws InterruptedException {
      List<Source> sources = PlantSources.of(caseOptions.load(), Optional.ofNullable(nodePattern));
      return visit.ask(spec, survey -> survey.check(sources));
    }
  }

  @Command(name = "browse", header = "Lists a control system's nodes, with their values and units.")
  static final class Browse implements Callable<Integer> {
    @Spec private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The same as --find.")
    private String word = "";

    @Mixin private Visit visit = new Visit();

    @Option(
        names = "--find",
        paramLabel = "TEXT",
        description = "Lists only nodes whose path or NodeId holds this, in any letter case.")
    private @Nullable String find;

    @Option(
        names = "--node",
        paramLabel = "NODEID",
        description = "Where to start (default: Objects).")
    private @Nullable String node;

    @Option(
        names = "--depth",
        paramLabel = "N",
        description = "Levels to go down (default: ${DEFAULT-VALUE}).")
    private int depth = 32;

    @Option(
        names = "--limit",
        paramLabel = "N",
        description = "The most nodes to list (default: ${DEFAULT-VALUE}).")
    private int limit = 1000;

    @Override
    public Integer call() throws InterruptedException {
      if (depth < 1 || limit < 1) {
        throw new BadInputException(
            "--depth and --limit: expected at least 1, found " + Math.min(depth, limit));
      }
      if (find != null && !word.isEmpty()) {
        throw new BadInputException("give the text to find once");
      }
      String text = requireNonNullElse(find, word);
      return visit.ask(
          spec, survey -> survey.browse(Optional.ofNullable(node), text, depth, limit));
    }
  }
}
