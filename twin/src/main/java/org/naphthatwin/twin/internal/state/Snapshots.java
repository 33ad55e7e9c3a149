package org.naphthatwin.twin.internal.state;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.workbench.internal.IoErrors;

/** Named states in a folder, one file each: a mark, a format number, a checksum, the state. */
public final class Snapshots {
  private static final byte[] MARK = "NTWS".getBytes(US_ASCII);
  private static final int FORMAT = 1;
  private static final int HEADER = MARK.length + 2 * Integer.BYTES;
  private static final String SUFFIX = ".snapshot";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _.-]{0,63}");
  private static final int MOST = 1000;
  private static final long LARGEST = 64 << 20;

  private final Path folder;

  public Snapshots(Path folder) {
    this.folder = folder;
  }

  public List<String> names() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      // The folder is made by the first save.
      return List.of();
    }
  }

  /** Saves a state, in place of any of the same name. */
  public synchronized void save(String name, byte[] state) {
    Path file = file(name);
    if (!Files.exists(file) && names().size() >= MOST) {
      throw Refusal.INVALID_STATE.because("there are " + MOST + " snapshots; delete one first");
    }
    ByteBuffer content = ByteBuffer.allocate(HEADER + state.length);
    content.put(MARK).putInt(FORMAT).putInt(checksum(state)).put(state);
    try {
      PrivateFiles.write(file, content.array());
    } catch (IOException e) {
      throw Refusal.FAILED.because(
          "cannot save the snapshot '" + name + "': " + IoErrors.reason(e));
    }
  }

  public byte[] load(String name) {
    Path file = existing(name);
    byte[] content;
    try {
      content = Files.size(file) > LARGEST ? new byte[0] : Files.readAllBytes(file);
    } catch (IOException e) {
      throw Refusal.FAILED.because(
          "cannot read the snapshot '" + name + "': " + IoErrors.reason(e));
    }
    if (content.length < HEADER || !Arrays.equals(content, 0, MARK.length, MARK, 0, MARK.length)) {
      throw Refusal.INVALID_ARGUMENT.because("'" + name + "' is not a snapshot, or is cut short");
    }
    ByteBuffer header = ByteBuffer.wrap(content, MARK.length, HEADER - MARK.length);
    int format = header.getInt();
    if (format != FORMAT) {
      throw Refusal.INVALID_ARGUMENT.because(
          "the snapshot '" + name + "' has format " + format + "; this release reads " + FORMAT);
    }
    byte[] state = Arrays.copyOfRange(content, HEADER, content.length);
    if (header.getInt() != checksum(state)) {
      throw Refusal.INVALID_ARGUMENT.because("the snapshot '" + name + "' is damaged");
    }
    return state;
  }

  public void delete(String name) {
    try {
      Files.delete(existing(name));
    } catch (IOException e) {
      throw Refusal.FAILED.because(
          "cannot delete the snapshot '" + name + "': " + IoErrors.reason(e));
    }
  }

  private Path existing(String name) {
    Path file = file(name);
    if (!Files.isRegularFile(file)) {
      throw Refusal.NOT_FOUND.because(Spelling.unknown("snapshot", name, names()));
    }
    return file;
  }

  private Path file(String name) {
    if (!NAME.matcher(name).matches()) {
      throw Refusal.INVALID_ARGUMENT.because(
          "expected a snapshot's name of up to 64 letters, digits, spaces, '_', '.' and '-', which"
              + (" starts with a letter or a digit; found '" + Spelling.shorten(name) + "'"));
    }
    return folder.resolve(name + SUFFIX);
  }

  private static int checksum(byte[] state) {
    CRC32 crc = new CRC32();
    crc.update(state);
    return (int) crc.getValue();
  }
}
