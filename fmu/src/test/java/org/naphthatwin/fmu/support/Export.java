package org.naphthatwin.fmu.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.modeldescription.Ports;
import org.naphthatwin.modeldescription.internal.FractionModel;
import org.naphthatwin.workbench.cases.Case;

/** An exported FMU, unpacked. What an importer would read from its XML is read from there. */
public record Export(Model model, FmiVersion version, Path archive, Path folder, String xml) {
  private static final Map<String, Export> MADE = new HashMap<>();

  public static Export steady(String name, FmiVersion version) {
    return MADE.computeIfAbsent(name + version, key -> of(Case.load(name).model(), version));
  }

  public static Export dynamic(String name, FmiVersion version) {
    return MADE.computeIfAbsent(
        name + " dynamic " + version, key -> of(Case.load(name).model().dynamic(), version));
  }

  public static Export of(Model model, FmiVersion version) {
    return of(model, version, Ports.all(), false);
  }

  public static Export of(Model model, FmiVersion version, Ports ports, boolean withSource) {
    Tools.require(!Libraries.built().isEmpty(), "the native libraries");
    try {
      Path folder = Files.createTempDirectory(Tools.WORK, "export");
      Path archive = folder.resolve(folder.getFileName() + ".fmu");
      try (OutputStream out = Files.newOutputStream(archive)) {
        if (withSource) {
          Fmus.writeWithSource(model, version, ports, out);
        } else {
          Fmus.write(model, version, ports, out);
        }
      }
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
        }
      }
      return new Export(
          FractionModel.of(model, ports.streams()),
          version,
          archive,
          folder,
          Files.readString(folder.resolve("modelDescription.xml")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String token() {
    return find("(?:guid|instantiationToken)=\"(.*?)\"");
  }

  public int reference(String name) {
    return Integer.parseInt(find("name=\"" + Pattern.quote(name) + "\" valueReference=\"(\\d+)\""));
  }

  public Path library(Platform platform) {
    Path library =
        folder
            .resolve("binaries")
            .resolve(platform.folder(version))
            .resolve(find("modelIdentifier=\"(.*?)\"") + platform.extension());
    Tools.require(Files.exists(library), platform.compiler());
    return library;
  }

  /** A URI in FMI 2, and a path in FMI 3. */
  public String resources() {
    Path resources = folder.resolve("resources");
    return version == FmiVersion.FMI2 ? resources.toUri().toString() : resources + "/";
  }

  public List<Variable> outputs() {
    return model.variables().withRole(Variable.Role.OUTPUT);
  }

  private String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(xml);
    if (!matcher.find()) {
      throw new AssertionError("the description has no " + pattern);
    }
    return matcher.group(1);
  }

  @Override
  public String toString() {
    return (model.isDynamic() ? "dynamic " : "steady ") + model.name() + " " + version;
  }
}
