package org.naphthatwin.cli.internal.serve;

import java.nio.file.Path;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.workbench.internal.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "user",
    description = {
      "Manages the logins of OPC UA clients and of the web page. There is none at first.",
      "A running server follows each change within seconds."
    },
    footer = {
      "",
      "Roles:",
      "  viewer      reads values, history and alarms",
      "  operator    also writes setpoints, calls methods and acknowledges alarms",
      "  instructor  also sees and works the simulator's controls and the audit trail",
      "",
      "Examples:",
      "  ntwin user add shift-a --role operator",
      "  ntwin user add historian --role viewer < password.txt",
      "  ntwin user list"
    })
final class UserCommand {
  private static final String ROLES = "viewer, operator or instructor.";

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Command(
      mixinStandardHelpOptions = true,
      description = "Adds a user. The password comes from the terminal or standard input.")
  void add(
      @Parameters(paramLabel = "NAME", description = "Letters, digits and _ . @ -") String name,
      @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES)
          String role,
      @Mixin StateOption state) {
    Role parsed = Role.parse(role);
    Path folder = state.open().root();
    Users users = new Users(folder);
    users.checkNewName(name);
    users.add(name, parsed, Passwords.askNew(name));
    tell("Added " + name + " as " + role + " in " + folder + ".");
  }

  @Command(mixinStandardHelpOptions = true, description = "Lists the users and their roles.")
  void list(@Mixin StateOption state) {
    Table table = new Table("user", "role");
    users(state).list().forEach(user -> table.row(user.name(), user.role().label()));
    if (table.rows().isEmpty()) {
      tell("There are no users in " + state.existing() + ". Add one with 'ntwin user add'.");
    } else {
      spec.commandLine().getOut().print(table.toText());
    }
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Sets a new password, which ends the user's sessions.")
  void password(@Parameters(paramLabel = "NAME") String name, @Mixin StateOption state) {
    Users users = users(state);
    users.checkKnownName(name);
    users.setPassword(name, Passwords.askNew(name));
    tell("Changed the password of " + name + ".");
  }

  @Command(mixinStandardHelpOptions = true, description = "Gives a user another role.")
  void role(
      @Parameters(paramLabel = "NAME") String name,
      @Parameters(paramLabel = "ROLE", description = ROLES) String role,
      @Mixin StateOption state) {
    users(state).setRole(name, Role.parse(role));
    tell(name + " is now " + role + ".");
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Removes a user, which ends the user's sessions.")
  void remove(@Parameters(paramLabel = "NAME") String name, @Mixin StateOption state) {
    users(state).remove(name);
    tell("Removed " + name + ".");
  }

  private static Users users(StateOption state) {
    return new Users(state.existing());
  }

  private void tell(String message) {
    spec.commandLine().getErr().println(message);
  }
}
