package org.naphthatwin.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.workbench.cases.internal.BundledCases;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(ntwin completion)"})
final class CompletionCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Override
  public Integer call() {
    addCandidates(spec.root());
    spec.commandLine().getOut().print(AutoComplete.bash("ntwin", spec.root().commandLine()));
    return 0;
  }

  private static void addCandidates(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> words = candidates(option);
      if (!words.isEmpty()) {
        command.remove(option).add(option.toBuilder().completionCandidates(words).build());
      }
    }
    for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
      List<String> words = candidates(parameter);
      if (!words.isEmpty()) {
        command.remove(parameter).add(parameter.toBuilder().completionCandidates(words).build());
      }
    }
    command.subcommands().values().forEach(below -> addCandidates(below.getCommandSpec()));
  }

  /** The words that the help offers. Picocli's own are the names of an enum, in upper case. */
  private static List<String> candidates(ArgSpec argument) {
    String label = argument.paramLabel();
    if (label.matches("[a-z0-9]+(\\|[a-z0-9]+)+")) {
      return List.of(label.split("\\|", -1));
    }
    if (label.equals("CASE")) {
      return BundledCases.names();
    }
    Class<?> type = label.equals("ROLE") ? Role.class : argument.type();
    return type.isEnum()
        ? Stream.of(type.getEnumConstants())
            .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
            .toList()
        : List.of();
  }
}
