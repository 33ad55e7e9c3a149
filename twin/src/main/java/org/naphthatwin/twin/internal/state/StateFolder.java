package org.naphthatwin.twin.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.twin.internal.access.Users;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.workbench.internal.IoErrors;

/** The folder that holds what must survive a restart. Only its owner can read what is made here. */
public final class StateFolder {
  /** For help texts. */
  public static final String DEFAULT_TEXT = "$NTWIN_STATE, or else ~/.naphtha-twin";

  /** The name of the history file in each {@link PlantFolder#run}. */
  public static final String HISTORY = "history.db";

  static final String FORMAT_FILE = "format";

  /** What the format file of a backup holds until all else has been copied. */
  static final String UNFINISHED = "unfinished";

  private static final int FORMAT = 1;
  private static final int LONGEST_FORMAT_FILE = 16;

  private final Path root;

  private StateFolder(Path root) {
    this.root = root;
  }

  public static Path defaultPath() {
    String named = System.getenv("NTWIN_STATE");
    return named == null || named.isBlank()
        ? Path.of(System.getProperty("user.home"), ".naphtha-twin")
        : Path.of(named);
  }

  /** Opens or makes the folder, and refuses one of a newer format. It takes no lock. */
  public static StateFolder open(Path root) {
    StateFolder folder = new StateFolder(root.toAbsolutePath().normalize());
    try {
      PrivateFiles.createFolder(folder.root);
      folder.checkFormat();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot use "
              + root
              + " as the state folder ("
              + IoErrors.reason(e)
              + "); choose one with --state",
          e);
    }
    return folder;
  }

  /** Opens one that is there, and makes nothing. */
  public static StateFolder existing(Path root) {
    if (!Files.isRegularFile(root.resolve(FORMAT_FILE))) {
      throw new BadInputException(root + " is not a state folder; name one with --state");
    }
    return open(root);
  }

  public Path root() {
    return root;
  }

  /** What a command needs in order to use a folder, after a space; empty for the default. */
  public static String option(Path root) {
    String path = root.toString();
    return root.equals(defaultPath().toAbsolutePath().normalize())
        ? ""
        : " --state " + (path.contains(" ") ? '"' + path + '"' : path);
  }

  /** A folder inside this one, made if it is missing. */
  public Path directory(String relative) {
    try {
      return PrivateFiles.createFolder(root.resolve(relative));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot make " + root.resolve(relative) + ": " + IoErrors.reason(e), e);
    }
  }

  /** The part of a host's main plant, which is the folder's top. */
  public PlantFolder mainPlant() {
    return new PlantFolder(this, "");
  }

  /** The part of a trainee's plant. The name must be fit for a user's. */
  public PlantFolder plantOf(String trainee) {
    Users.checkName(trainee);
    return new PlantFolder(this, "trainees/" + trainee + "/");
  }

  /** Reads each history in full, and refuses a damaged one. */
  public void verify() {
    try {
      Backup.files(root).stream()
          .filter(file -> file.endsWith(HISTORY))
          .forEach(file -> new History(file).verify());
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read the state folder " + root + ": " + IoErrors.reason(e), e);
    }
  }

  /** Takes the folder for one server, until the lock is closed or the process ends. */
  public FolderLock lock() {
    return new FolderLock(root);
  }

  private void checkFormat() throws IOException {
    Path file = root.resolve(FORMAT_FILE);
    if (!Files.exists(file)) {
      PrivateFiles.write(file, (FORMAT + "\n").getBytes(UTF_8));
      return;
    }
    String text =
        Files.size(file) > LONGEST_FORMAT_FILE
            ? ""
            : new String(Files.readAllBytes(file), UTF_8).trim();
    if (text.equals(UNFINISHED)) {
      throw new BadInputException(
          root + " is a backup that did not finish; delete it, and use another");
    }
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new BadInputException(file + ": expected the format's number, such as " + FORMAT);
    }
    if (Integer.parseInt(text) > FORMAT) {
      throw new BadInputException(
          ("the state folder " + root + " has the newer format " + text)
              + (", and this release reads format " + FORMAT)
              + "; use a newer release, or another folder with --state");
    }
  }
}
