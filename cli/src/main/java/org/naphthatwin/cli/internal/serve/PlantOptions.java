package org.naphthatwin.cli.internal.serve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.server.internal.opcua.plant.PlantSecurity;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import picocli.CommandLine.Option;

/** How to log in to the control system. No password goes on the command line, where all can see. */
final class PlantOptions {
  private static final String PASSWORD_VARIABLE = "NTWIN_PLANT_PASSWORD";

  @Option(
      names = "--plant-security",
      paramLabel = "MODE",
      description =
          "encrypt, sign or none. The default, auto, encrypts, except with no login to a server on"
              + " this machine that offers an unsecured endpoint.")
  private @Nullable String security;

  @Option(
      names = "--plant-user",
      paramLabel = "NAME",
      description =
          "The account on the control system. Its password comes from --plant-password-file, or"
              + (" else from the environment variable " + PASSWORD_VARIABLE + "."))
  private @Nullable String user;

  @Option(
      names = "--plant-password-file",
      paramLabel = "FILE",
      description = "A file whose first line is that password.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--plant-interval",
      paramLabel = "MS",
      description =
          "How often the control system is asked to sample (default: 500, or 10 on this"
              + " machine).")
  private @Nullable Integer intervalMillis;

  @Option(
      names = "--plant-ignore-units",
      description = "Takes each tag in the case's unit, whatever unit the control system states.")
  private boolean ignoreUnits;

  /** Whether any was given, which makes no sense without a plant. */
  boolean isGiven() {
    return security != null
        || user != null
        || passwordFile != null
        || intervalMillis != null
        || ignoreUnits;
  }

  PlantSettings settings(List<String> urls) {
    PlantSettings settings = PlantSettings.of(String.join(",", urls));
    if (ignoreUnits) {
      settings = settings.ignoringUnits();
    }
    if (security != null) {
      settings = settings.withSecurity(PlantSecurity.parse(security));
    }
    if (intervalMillis != null) {
      settings = settings.withInterval(Duration.ofMillis(intervalMillis));
    }
    if (user == null && passwordFile != null) {
      throw new BadInputException("--plant-password-file needs --plant-user");
    }
    return user == null ? settings : settings.withLogin(user, password());
  }

  private String password() {
    if (passwordFile != null) {
      return Passwords.fromFile(passwordFile);
    }
    String password = System.getenv(PASSWORD_VARIABLE);
    if (password == null) {
      throw new BadInputException(
          "--plant-user needs a password: give --plant-password-file, or set " + PASSWORD_VARIABLE);
    }
    return password;
  }
}
