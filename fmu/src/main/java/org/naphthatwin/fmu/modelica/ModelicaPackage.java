package org.naphthatwin.fmu.modelica;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.fmu.internal.Platform;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Model;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.internal.AtomicFile;
import org.naphthatwin.workbench.internal.IoErrors;

/**
 * Cases as a Modelica package for OpenModelica. It holds the native library, needs no other
 * package, and may be moved. The same cases give the same bytes.
 */
public final class ModelicaPackage {
  /** The name of a package, unless its user has reason for another. */
  public static final String DEFAULT_NAME = "NaphthaTwin";

  private static final int MOST_CASES = 50;
  private static final String TEXT = "package.mo";
  private static final String MODELS = "Resources/Models";
  private static final String MODEL_FILE = "model.bin";
  private static final String OWN = "org/naphthatwin/fmu/modelica/";
  private static final byte[] MARK = "// Written by ntwin modelica".getBytes(UTF_8);
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final String name;
  private final List<CaseBlock> blocks;
  private final List<String> examples;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private ModelicaPackage(String name, List<Case> cases, boolean dynamic) {
    this.name = name;
    List<Model> models = cases.stream().map(Case::model).toList();
    SpeciesList species = new SpeciesList(models);
    blocks = blocks(name, models, dynamic, species);
    MixerFluid fluid = new MixerFluid(cases.get(0), species);
    PackageText text = new PackageText(species, blocks);
    examples = text.examples();
    for (Platform platform : Libraries.built()) {
      String file = "Resources/Library/" + platform.tuple() + platform.extension();
      files.put(file, resource(platform.resource()));
    }
    files.put("Resources/Include/naphtha_twin.c", resource(OWN + "naphtha_twin.c"));
    files.put("Resources/Licenses/license.txt", resource(Platform.RESOURCES + "LICENSE"));
    files.put("Resources/Licenses/notice.txt", resource("org/naphthatwin/fmu/NOTICE.txt"));
    blocks.forEach(block -> addModel(block.instance()));
    addModel(fluid.instance());
    String template = new String(resource(OWN + TEXT), UTF_8);
    files.put(TEXT, text.fill(template, name, fluid).getBytes(UTF_8));
  }

  /**
   * Makes the package, for which each case is solved once.
   *
   * @param dynamic whether each case that has a dynamic form also gets a block of that form
   * @throws BadInputException if Modelica does not allow the name, or no case has the wanted form
   * @throws IllegalStateException if this build has no native library
   */
  public static ModelicaPackage of(String name, List<Case> cases, boolean dynamic) {
    if (!Syntax.isName(name) || List.of(PackageText.RESERVED.split(" ", -1)).contains(name)) {
      throw new BadInputException(
          "expected a package name of letters, digits and _ that begins with a letter and that"
              + " neither Modelica nor the package uses, found '"
              + Spelling.shorten(name)
              + "'");
    }
    if (cases.isEmpty() || cases.size() > MOST_CASES) {
      throw new BadInputException(
          "expected from 1 to " + MOST_CASES + " cases, found " + cases.size());
    }
    if (dynamic && cases.stream().noneMatch(one -> one.model().hasDynamicForm())) {
      cases.get(0).model().dynamic(); // It refuses with its reason.
    }
    if (Libraries.built().isEmpty()) {
      throw new IllegalStateException(
          "this build cannot write a Modelica package, since it was made without a C compiler:\n  "
              + String.join("\n  ", Libraries.missing()));
    }
    return new ModelicaPackage(name, cases, dynamic);
  }

  private static List<CaseBlock> blocks(
      String name, List<Model> models, boolean dynamic, SpeciesList species) {
    Syntax.Scope scope = new Syntax.Scope(PackageText.RESERVED + " " + name);
    List<CaseBlock> blocks = new ArrayList<>();
    for (Model model : models) {
      String steady = scope.declare(Syntax.capitalized(model.name()));
      blocks.add(new CaseBlock(steady, model, species));
      if (dynamic && model.hasDynamicForm()) {
        blocks.add(new CaseBlock(scope.declare(steady + "Dynamic"), model.dynamic(), species));
      }
    }
    return blocks;
  }

  private void addModel(Instance instance) {
    files.put(MODELS + "/" + instance.folder() + "/" + MODEL_FILE, instance.model().encode());
  }

  private static byte[] resource(String name) {
    try (InputStream in = ModelicaPackage.class.getResourceAsStream("/" + name)) {
      if (in == null) {
        throw new IllegalStateException("the build is incomplete: it lacks " + name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the cases' blocks, in the order of the cases. */
  public List<String> blocks() {
    return blocks.stream().map(CaseBlock::name).toList();
  }

  /** The names of the models in the package's {@code Examples}. */
  public List<String> examples() {
    return List.copyOf(examples);
  }

  /**
   * Writes the package as a folder of its name inside the given one, which is made if need be. It
   * replaces an earlier package that was written so, and leaves all other files alone.
   *
   * @return its package.mo, which a tool loads
   * @throws BadInputException if something else is in its place
   */
  public Path writeInto(Path folder) {
    Path root = folder.resolve(name);
    try {
      for (Path up = root; up != null; up = up.getParent()) {
        if (Files.exists(up) && !Files.isDirectory(up)) {
          throw new BadInputException(up + ": expected a folder, found a file");
        }
      }
      refuseForeign(root.resolve(TEXT));
      removeModels(root.resolve(MODELS));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path target = root.resolve(file.getKey());
        Files.createDirectories(target.getParent());
        AtomicFile.write(target, file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(root + ": cannot be written: " + IoErrors.reason(e), e);
    }
    return root.resolve(TEXT);
  }

  private static void refuseForeign(Path text) throws IOException {
    if (Files.exists(text)) {
      try (InputStream in = Files.newInputStream(text)) {
        if (!Arrays.equals(in.readNBytes(MARK.length), MARK)) {
          throw new BadInputException(
              text
                  + " was not written by ntwin and is not replaced; choose another folder or name");
        }
      }
    }
  }

  /** A case that is no longer wanted must not travel on with the package, fit and all. */
  private static void removeModels(Path models) throws IOException {
    if (Files.isDirectory(models)) {
      try (var folders = Files.newDirectoryStream(models, Files::isDirectory)) {
        for (Path folder : folders) {
          if (Files.deleteIfExists(folder.resolve(MODEL_FILE))) {
            folder.toFile().delete(); // It stays if it holds anything else.
          }
        }
      }
    }
  }

  /** Writes the package's folder as a zip archive, and leaves the stream open. */
  public void writeZip(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      ZipEntry entry = new ZipEntry(name + "/" + file.getKey());
      entry.setTimeLocal(ENTRY_TIME);
      zip.putNextEntry(entry);
      zip.write(file.getValue());
    }
    zip.finish();
  }
}
