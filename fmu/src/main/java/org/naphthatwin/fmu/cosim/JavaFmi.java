package org.naphthatwin.fmu.cosim;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.ByReference;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.javafmi.proxy.FmuFile;
import org.javafmi.proxy.v2.CallbackFunctions;
import org.javafmi.proxy.v2.Fmu;
import org.jspecify.annotations.Nullable;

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

  static Fmu bind(Path library, Path scratch) throws IOException {
    String unique = UUID.randomUUID().toString();
    Path stub = scratch.resolve(unique + ".fmu");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(stub))) {
      zip.putNextEntry(new ZipEntry("modelDescription.xml"));
      zip.write(STUB.replace("GUID", unique).getBytes(StandardCharsets.UTF_8));
    }
    return new Fmu(new Redirected(stub, library));
  }

  /**
   * Calls a function such as fmi2GetRealStatus, and tells whether the FMU answered. JavaFMI's own
   * calls of these do not work with today's JNA.
   */
  static boolean askStatus(Fmu fmu, Path library, String function, int kind, ByReference answer) {
    try {
      Field component = Fmu.class.getDeclaredField("component");
      component.setAccessible(true);
      Object[] arguments = {component.get(fmu), kind, answer};
      return Binary.open(library).getFunction(function).invokeInt(arguments) <= 1;
    } catch (UnsatisfiedLinkError lacksIt) {
      return false;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JavaFMI has changed", e);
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
