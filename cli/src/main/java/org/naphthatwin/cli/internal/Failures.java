package org.naphthatwin.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.study.internal.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit status. */
public final class Failures {
  public static final int OTHER = 1;
  public static final int BAD_INPUT = 2;

  private static final String DEBUG = "NTWIN_DEBUG";

  private Failures() {}

  public static int report(Throwable failure, PrintWriter err) {
    if ((failure instanceof CompletionException || failure instanceof ExecutionException)
        && failure.getCause() != null) {
      return report(failure.getCause(), err);
    }
    err.println("ntwin: " + message(failure));
    if (System.getenv(DEBUG) != null) {
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? BAD_INPUT : OTHER;
  }

  private static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as with NTWIN_JAVA_OPTS=-Xmx4g";
    }
    boolean foreseen =
        failure instanceof BadInputException
            || failure instanceof SolverException
            || failure instanceof IOException
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException
            || failure.getClass().getName().startsWith("org.naphthatwin.");
    return foreseen && failure.getMessage() != null
        ? failure.getMessage()
        : "unexpected failure: " + failure + " (set " + DEBUG + "=1 to see where)";
  }

  /** The status of a job in which single rows or points may have had no result. */
  public static int status(Messages messages) {
    return messages.hasFailures() ? OTHER : messages.hasRefusals() ? BAD_INPUT : 0;
  }

  public static int reportUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("ntwin: " + explain(mistake));
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** Answers a misspelt command or option with the nearest one. */
  private static String explain(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      CommandSpec spec = mistake.getCommandLine().getCommandSpec();
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        return Spelling.unknown("option", word, spec.optionsMap().keySet());
      }
      if (!spec.subcommands().isEmpty()) {
        return Spelling.unknown("command", word, spec.subcommands().keySet());
      }
    }
    return String.valueOf(mistake.getMessage());
  }
}
