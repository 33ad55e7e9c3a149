package org.naphthatwin.cli.internal.serve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.naphthatwin.twin.internal.state.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ntwin backup}. */
@Command(
    name = "backup",
    header = "Copies a state folder, whether or not its server is running.",
    description = "The copy is a state folder itself: to restore, serve with --state on it.",
    footer = {"", "Example:", "  ntwin backup --state /var/lib/ntwin -o /backup/ntwin-monday"})
final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StateOption state = new StateOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "A new or an empty folder.")
  private Path target = Path.of("");

  @Override
  public Integer call() {
    int files = Backup.copy(state.path(), target);
    spec.commandLine().getErr().println("Copied " + files + " files to " + target);
    return 0;
  }
}
