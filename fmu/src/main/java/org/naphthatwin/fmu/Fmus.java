package org.naphthatwin.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.internal.ModelDescription;
import org.naphthatwin.modeldescription.internal.Pins;

/** Exports models as FMUs. It needs no compiler, and the same model gives the same bytes. */
public final class Fmus {
  // Within the range of a zip's own field, which knows no time zone.
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String OWN_RESOURCES = "org/naphthatwin/fmu/";

  private Fmus() {}

  /**
   * Writes the FMU of a model, steady or dynamic, and leaves the stream open.
   *
   * @throws IllegalStateException before any output, if this build has no native library
   */
  public static void write(Model model, FmiVersion version, OutputStream out) throws IOException {
    write(model, version, Ports.all(), out);
  }

  /**
   * Writes an FMU with chosen ports.
   *
   * @throws org.naphthatwin.input.BadInputException before any output, for a port that the model
   *     lacks
   */
  public static void write(Model model, FmiVersion version, Ports ports, OutputStream out)
      throws IOException {
    zip(files(new Pins(model, ports), version, false), out);
  }

  /**
   * Writes an FMU that also holds its C source, for the platforms that it has no library for. This
   * build need not have any.
   */
  public static void writeWithSource(Model model, FmiVersion version, Ports ports, OutputStream out)
      throws IOException {
    zip(files(new Pins(model, ports), version, true), out);
  }

  private static void zip(Map<String, byte[]> files, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      ZipEntry entry = new ZipEntry(file.getKey());
      entry.setTimeLocal(ENTRY_TIME);
      zip.putNextEntry(entry);
      zip.write(file.getValue());
    }
    zip.finish();
  }

  private static Map<String, byte[]> files(Pins pins, FmiVersion version, boolean withSource)
      throws IOException {
    List<Platform> built = Libraries.built();
    if (built.isEmpty() && !withSource) {
      throw new IllegalStateException(
          "this build cannot export an FMU, since it was made without a C compiler:\n  "
              + String.join("\n  ", Libraries.missing()));
    }
    ModelDescription description = new ModelDescription(pins, version, withSource);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("modelDescription.xml", description.xml().getBytes(UTF_8));
    files.put("resources/model.bin", pins.model().encode());
    for (Platform platform : built) {
      String name = description.modelIdentifier() + platform.extension();
      files.put("binaries/" + platform.folder(version) + "/" + name, resource(platform.resource()));
    }
    files.put(
        "documentation/index.html",
        DocumentationPage.of(pins, version, built, withSource).getBytes(UTF_8));
    files.put("documentation/licenses/license.txt", resource(Platform.RESOURCES + "LICENSE"));
    files.put("documentation/licenses/notice.txt", resource(OWN_RESOURCES + "NOTICE.txt"));
    if (version == FmiVersion.FMI2) {
      files.put("model.png", resource(OWN_RESOURCES + "icon.png"));
    }
    files.put(
        "terminalsAndIcons/terminalsAndIcons.xml", description.terminalsXml().getBytes(UTF_8));
    files.put("terminalsAndIcons/icon.png", resource(OWN_RESOURCES + "icon.png"));
    files.put("terminalsAndIcons/icon.svg", resource(OWN_RESOURCES + "icon.svg"));
    if (withSource) {
      files.put("sources/buildDescription.xml", description.buildXml().getBytes(UTF_8));
      files.put("sources/" + ModelDescription.SOURCE_FILE, resource(Libraries.SOURCE));
    }
    return files;
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Fmus.class.getResourceAsStream("/" + name)) {
      if (in == null) {
        throw new IOException("the build is incomplete: it lacks " + name);
      }
      return in.readAllBytes();
    }
  }
}
