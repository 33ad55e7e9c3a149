package org.naphthatwin.fmu.cosim;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;

/** Finds the library of an unpacked FMU, and refuses one that could not run here. */
final class Binary {
  private static final List<String> NEEDED =
      List.of(
          "fmi2Instantiate",
          "fmi2SetupExperiment",
          "fmi2EnterInitializationMode",
          "fmi2ExitInitializationMode",
          "fmi2GetReal",
          "fmi2SetReal",
          "fmi2DoStep",
          "fmi2Terminate",
          "fmi2FreeInstance");
  private static final List<String> ROLLBACK =
      List.of("fmi2GetFMUstate", "fmi2SetFMUstate", "fmi2FreeFMUstate");

  // The layout of a little-endian, 64-bit ELF file.
  private static final long ELF_START = 0x0102_464C457FL;
  private static final int HEADER_SIZE = 64;
  private static final int MACHINE = 18;
  private static final int SEGMENT_TABLE = 32;
  private static final int SEGMENT_COUNT = 56;
  private static final int SEGMENT_SIZE = 56;
  private static final int OFFSET_IN_SEGMENT = 8;
  private static final int LENGTH_IN_SEGMENT = 32;
  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final Map<Integer, String> PROCESSORS = Map.of(62, "x86-64", 183, "aarch64");

  // Without RTLD_GLOBAL, JNA's default, under which one FMU's symbols would serve the next.
  private static final int RTLD_LAZY = 1;

  private Binary() {}

  static Path find(Path folder, Description description) throws IOException {
    Path library = locate(folder, description.identifier());
    if (Platform.isLinux()) {
      checkElf(library);
    }
    List<String> functions = new ArrayList<>(NEEDED);
    if (description.canRollBack()) {
      functions.addAll(ROLLBACK);
    }
    checkFunctions(library, functions);
    return library;
  }

  private static Path locate(Path folder, String identifier) throws IOException {
    String system = Platform.isWindows() ? "win" : Platform.isMac() ? "darwin" : "linux";
    String extension = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
    String platform = system + (Platform.is64Bit() ? "64" : "32");
    Path binaries = folder.resolve("binaries");
    Path library = binaries.resolve(platform).resolve(identifier + extension);
    if (Files.isRegularFile(library)) {
      return library;
    }
    List<String> others = List.of();
    if (Files.isDirectory(binaries)) {
      try (Stream<Path> folders = Files.list(binaries)) {
        others = folders.map(path -> path.getFileName().toString()).sorted().toList();
      }
    }
    throw new BadInputException(
        "it has no library for this platform: expected "
            + folder.relativize(library)
            + ", found binaries for "
            + (others.isEmpty() ? "none" : String.join(", ", others)));
  }

  /**
   * Linux's loader kills the process on a library that was cut short, and calls one for another
   * processor missing. Other faults are left to it.
   */
  private static void checkElf(Path library) throws IOException {
    ByteBuffer head;
    try (InputStream in = Files.newInputStream(library)) {
      head = ByteBuffer.wrap(in.readNBytes(MOST_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (head.limit() < HEADER_SIZE || (head.getLong(0) & 0xFFFF_FFFF_FFFFL) != ELF_START) {
      return;
    }
    String processor = PROCESSORS.get((int) head.getChar(MACHINE));
    if (processor != null && !processor.equals(Platform.ARCH)) {
      throw new BadInputException(
          "its library is for another platform: expected "
              + Platform.ARCH
              + ", found "
              + processor);
    }
    long size = Files.size(library);
    long at = head.getLong(SEGMENT_TABLE);
    for (int left = head.getChar(SEGMENT_COUNT); left > 0; left--, at += SEGMENT_SIZE) {
      if (at < 0 || at > head.limit() - SEGMENT_SIZE) {
        return;
      }
      long length = head.getLong((int) at + LENGTH_IN_SEGMENT);
      if (length > 0 && head.getLong((int) at + OFFSET_IN_SEGMENT) > size - length) {
        throw new BadInputException("its library is damaged: it is cut short at byte " + size);
      }
    }
  }

  static NativeLibrary open(Path file) {
    return NativeLibrary.getInstance(
        file.toString(),
        Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY) : Map.of());
  }

  /** JavaFMI would go on until it calls what is missing. */
  private static void checkFunctions(Path file, List<String> functions) {
    NativeLibrary library;
    try {
      library = open(file);
    } catch (UnsatisfiedLinkError e) {
      String reason = String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse("");
      throw new BadInputException(
          "its library is damaged, is for another processor, or needs one that is missing: "
              + reason.replace(file.getParent() + "/", ""),
          e);
    }
    for (String function : functions) {
      try {
        library.getFunction(function);
      } catch (UnsatisfiedLinkError e) {
        throw new BadInputException("its library lacks the function " + function, e);
      }
    }
  }
}
