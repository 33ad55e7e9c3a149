package org.naphthatwin.fmu.cosim;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Folders;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.internal.IoErrors;
import org.naphthatwin.workbench.internal.Source;

/** The FMUs of a system file, with the private folder that they are unpacked in. */
final class Members implements AutoCloseable {
  private static final int MOST_MEMBERS = 100;

  private final Source system;
  private final List<Source> outputs;
  private final Consumer<String> log;
  private final Progress progress;
  private final Path scratch = Files.createTempDirectory("ntwin-cosim-");
  private final Thread cleanerOnSignal = new Thread(this::deleteScratch);
  private final Map<String, Member> byName = new LinkedHashMap<>();

  Members(Source system, List<Path> outputs, Consumer<String> log, Progress progress)
      throws IOException {
    this.progress = progress;
    this.system = system;
    this.outputs = outputs.stream().map(Source::of).toList();
    this.log = log;
    Runtime.getRuntime().addShutdownHook(cleanerOnSignal);
  }

  /** Starts each unit with its values, and gives them in the order of the file. */
  Map<String, Member> start(Node units) {
    if (units.entries().isEmpty() || units.entries().size() > MOST_MEMBERS) {
      throw units.error("expected from 1 to " + MOST_MEMBERS + " units");
    }
    units.entries().forEach(this::start);
    return byName;
  }

  private void start(String name, Node unit) {
    if (!name.matches("[A-Za-z][\\w-]{0,63}")) {
      throw unit.error("expected a name of letters, digits, - and _ that begins with a letter");
    }
    if (unit.has("fmu") == unit.has("case")) {
      throw unit.error("expected either 'fmu' or 'case'");
    }
    boolean partner = unit.has("fmu");
    unit.allowKeys(partner ? List.of("fmu", "values") : List.of("case", "dynamic", "values"));
    Node origin = unit.get(partner ? "fmu" : "case");
    String reference = origin.text();
    boolean dynamic = unit.find("dynamic").map(Node::flag).orElse(false);
    Member member = origin.checked(() -> open(name, reference, partner, dynamic));
    byName.put(name, member);
    unit.section("values").entries().forEach((variable, value) -> set(member, variable, value));
  }

  private Member open(String name, String reference, boolean partner, boolean dynamic) {
    Path archive = scratch.resolve(byName.size() + ".fmu");
    try {
      try (OutputStream out = Files.newOutputStream(archive)) {
        if (partner) {
          Source file = system.resolve(reference);
          refuseOutputs(output -> output.identity().equals(file.identity()));
          try (InputStream in = file.open()) {
            in.transferTo(out);
          }
        } else {
          Case plant = loadCase(reference);
          refuseOutputs(plant.unwrap(CaseTree.class)::uses);
          Model model = plant.model();
          Fmus.write(dynamic ? model.dynamic() : model, FmiVersion.FMI2, out);
        }
      }
      return unpack(name, reference, archive);
    } catch (IOException e) {
      throw new UncheckedIOException(reference + ": " + IoErrors.reason(e), e);
    }
  }

  private Member unpack(String name, String reference, Path archive) throws IOException {
    try {
      return new Member(
          name, archive, scratch.resolve(Integer.toString(byName.size())), log, progress);
    } catch (BadInputException e) {
      throw new BadInputException(reference + " cannot be used: " + e.getMessage(), e);
    }
  }

  private void refuseOutputs(Predicate<Source> isRead) {
    for (Source output : outputs) {
      if (isRead.test(output)) {
        throw new BadInputException(
            output + " is a file of this unit and cannot be replaced; choose another name");
      }
    }
  }

  /** A file beside the system's, or else a bundled case. The working folder plays no part. */
  private Case loadCase(String reference) {
    Source file = system.resolve(reference);
    return file.path()
        .filter(Files::isRegularFile)
        .map(Case::load)
        .orElseGet(() -> Case.load(CaseTree.find(reference, file).name()));
  }

  private static void set(Member member, String variable, Node value) {
    Port port = Pin.of(member, variable, value).port();
    if (!port.canBeSetAtStart()) {
      throw value.error(variable + " is calculated by the FMU and cannot be set");
    }
    if (port.type() == Port.Type.STRING) {
      member.setOwnText(port, value.text());
    } else {
      member.setOwnValue(port, port.read(value));
    }
  }

  @Override
  public void close() {
    byName.values().forEach(Member::close);
    deleteScratch();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanerOnSignal);
    } catch (IllegalStateException alreadyStopping) {
      // The hook finds nothing left to do.
    }
  }

  private void deleteScratch() {
    try {
      Folders.delete(scratch);
    } catch (IOException | UncheckedIOException e) {
      // Windows keeps a loaded library's file.
      log.accept("the temporary folder " + scratch + " could not be removed in full");
    }
  }
}
