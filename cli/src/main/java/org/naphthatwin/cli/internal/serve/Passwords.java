package org.naphthatwin.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.IoErrors;

/** Reads passwords from anywhere but the command line. */
final class Passwords {
  private static final int LONGEST_LINE = 4096;

  private Passwords() {}

  /** From the terminal, unseen and twice over; or else the first line of standard input. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  static String askNew(String user) {
    Console terminal = System.console();
    if (terminal == null) {
      return firstLine(System.in, "standard input");
    }
    char[] first = terminal.readPassword("Password for %s: ", user);
    char[] second = first == null ? null : terminal.readPassword("Again: ");
    if (first == null || !Arrays.equals(first, second)) {
      throw new BadInputException("expected the same password twice");
    }
    return new String(first);
  }

  static String fromFile(Path file) {
    try (InputStream content = Files.newInputStream(file)) {
      return firstLine(content, file.toString());
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read the password file " + file + ": " + IoErrors.reason(e), e);
    }
  }

  private static String firstLine(InputStream input, String source) {
    try {
      Reader text = new InputStreamReader(input, UTF_8.newDecoder());
      StringBuilder line = new StringBuilder();
      for (int c = text.read(); c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
        if (line.length() == LONGEST_LINE) {
          throw new BadInputException(source + ": the first line is too long for a password");
        }
        // Windows editors begin a file with a byte order mark.
        if (c != 0xFEFF) {
          line.append((char) c);
        }
      }
      if (line.isEmpty()) {
        throw new BadInputException(source + ": expected a password on the first line");
      }
      return line.toString();
    } catch (CharacterCodingException e) {
      throw new BadInputException(source + ": expected a password in UTF-8", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + source + ": " + IoErrors.reason(e), e);
    }
  }
}
