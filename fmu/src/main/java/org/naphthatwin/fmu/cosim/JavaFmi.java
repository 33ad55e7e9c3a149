package org.naphthatwin.fmu.cosim;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.javafmi.proxy.FmuFile;
import org.javafmi.proxy.v2.CallbackFunctions;
import org.javafmi.proxy.v2.Fmu;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;

/**
 * Binds the library of an unpacked FMU with JavaFMI.
 *
 * <p>JavaFMI unpacks into a folder that anyone may write, and takes two FMUs with one GUID for the
 * same. So it is given a stub of an archive, with a GUID of its own, and the real library's path.
 */
final class JavaFmi {
  private static final String STUB =
      """
      <fmiModelDescription fmiVersion="2.0" modelName="stub" guid="GUID">
        <CoSimulation modelIdentifier="stub"/><ModelVariables/><ModelStructure/>
      </fmiModelDescription>
      """;

  private JavaFmi() {}

  /** The library for this system, or a refusal that says which systems the FMU is for. */
  static Path library(Path folder, String identifier) throws IOException {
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

  static Fmu bind(Path library, Path scratch) throws IOException {
    String unique = UUID.randomUUID().toString();
    Path stub = scratch.resolve(unique + ".fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(stub))) {
      zip.putNextEntry(new ZipEntry("modelDescription.xml"));
      zip.write(STUB.replace("GUID", unique).getBytes(StandardCharsets.UTF_8));
    }
    try {
      return new Fmu(new Redirected(stub, library));
    } catch (UnsatisfiedLinkError e) {
      String reason = String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse("");
      throw new BadInputException(
          "its library is damaged, is for another processor, or needs one that is missing: "
              + reason.replace(library.getParent() + "/", ""),
          e);
    }
  }

  /** JavaFMI's own logger prints to standard output, where the results go. */
  static CallbackFunctions callbacks(Consumer<String> log) {
    CallbackFunctions callbacks = new CallbackFunctions();
    callbacks.stepFinished = null;
    callbacks.logger =
        (environment, instance, status, category, format, first) ->
            log.accept(expand(String.valueOf(format), first));
    return callbacks;
  }

  /** A callback gets only the first of a format's arguments, which mostly is all there is. */
  private static String expand(String format, @Nullable Pointer first) {
    return format.equals("%s") && first != null
        ? first.getString(0, StandardCharsets.UTF_8.name())
        : format.replace("%%", "%").replace("##", "#");
  }

  private static final class Redirected extends FmuFile {
    private final Path library;

    Redirected(Path stub, Path library) {
      super(stub.toFile());
      this.library = library;
      deleteTemporalFolder();
    }

    @Override
    public String getLibraryPath() {
      return library.toString();
    }
  }
}
