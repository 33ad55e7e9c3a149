package org.naphthatwin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.cli.internal.Failures;
import org.naphthatwin.workbench.internal.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The ntwin command. */
public final class Main {
  /** The classes of the commands, by name so that only the one that runs is loaded. */
  private static final Map<String, String> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("serve", "serve.ServeCommand");
    COMMANDS.put("run", "study.RunCommand");
    COMMANDS.put("fmu", "fmu.FmuCommand");
    COMMANDS.put("calibrate", "fit.CalibrateCommand");
    COMMANDS.put("cases", "study.CasesCommand");
    COMMANDS.put("validate", "fit.ValidateCommand");
    COMMANDS.put("sweep", "study.SweepCommand");
    COMMANDS.put("sensitivity", "fit.SensitivityCommand");
    COMMANDS.put("optimize", "study.OptimizeCommand");
    COMMANDS.put("cycle", "study.CycleCommand");
    COMMANDS.put("vectors", "study.VectorsCommand");
    COMMANDS.put("compare", "study.CompareCommand");
    COMMANDS.put("cosim", "fmu.CosimCommand");
    COMMANDS.put("modelica", "fmu.ModelicaCommand");
    COMMANDS.put("plant", "serve.PlantCommand");
    COMMANDS.put("history", "serve.HistoryCommand");
    COMMANDS.put("backup", "serve.BackupCommand");
    COMMANDS.put("user", "serve.UserCommand");
    COMMANDS.put("trust", "serve.TrustCommand");
    COMMANDS.put("completion", "CompletionCommand");
  }

  private Main() {}

  public static void main(String[] args) {
    // Picocli looks for these by reflection, which slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  /** Runs one command line, and gives its exit status: 0 done, 2 bad input, 1 any other failure. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    boolean named =
        args.length > 0 && COMMANDS.containsKey(args[0]) && !args[0].equals("completion");
    CommandLine command = commandLine(named ? List.of(args[0]) : COMMANDS.keySet());
    int status;
    try {
      status =
          command.setOut(out).setErr(err).execute(args.length > 0 ? args : new String[] {"-h"});
    } catch (OutOfMemoryError e) {
      status = Failures.report(e, err);
    }
    if (out.checkError() && status == 0) {
      err.println("ntwin: the results could not be written in full");
      status = Failures.OTHER;
    }
    err.flush();
    return status;
  }

  private static CommandLine commandLine(Collection<String> names) {
    CommandSpec root = CommandSpec.create().name("ntwin");
    root.usageMessage()
        .description(
            "Naphtha isomerization and reforming reactors, as an FMU, an OPC UA twin and a command.")
        .footer(
            "",
            "Start with:",
            "  ntwin cases",
            "  ntwin run penex --set feed.T=160degC",
            "  ntwin serve",
            "",
            "Each command has its own --help.",
            "Exit status: 0 done, 2 bad input, 1 any other failure.");
    CommandLine command = new CommandLine(root);
    for (String name : names) {
      String type = Main.class.getPackageName() + ".internal." + COMMANDS.get(name);
      try {
        command.addSubcommand(name, Class.forName(type));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("this build lacks the command " + name, e);
      }
    }
    addHelp(command);
    return command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, args) -> Failures.reportUsage(e))
        .setExecutionExceptionHandler((e, failed, parsed) -> Failures.report(e, failed.getErr()));
  }

  private static void addHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.version("ntwin " + Version.NUMBER);
    if (spec.findOption("--help") == null) {
      spec.mixinStandardHelpOptions(true);
    }
    spec.usageMessage().sortOptions(false).sortSynopsis(false);
    command.getSubcommands().values().forEach(Main::addHelp);
  }
}
