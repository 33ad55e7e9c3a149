package org.naphthatwin.fmu.cosim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.internal.Source;
import org.naphthatwin.workbench.internal.YamlReader;
import org.naphthatwin.workbench.internal.report.Report;
import org.naphthatwin.workbench.internal.table.Table;

/**
 * Runs a system of FMI 2 co-simulation FMUs at a fixed step. Each takes its step after those that
 * feed it, with their new outputs. On Linux and macOS, JavaFMI needs Java to be started with {@code
 * --add-opens java.prefs/java.util.prefs=ALL-UNNAMED}.
 */
public final class Cosimulation {
  private final Node root;
  private final String title;
  private final Schedule schedule;
  private final Map<String, Member> members;
  private final List<Block> blocks;
  private final Recorder recorder;
  private final Progress progress;
  private final Consumer<String> log;
  private int stepsTaken;
  private final IntSummaryStatistics passes = new IntSummaryStatistics();

  private Cosimulation(
      Node root, Members units, Appendable csv, Consumer<String> log, Progress progress) {
    this.root = root;
    this.log = log;
    this.progress = progress;
    root.allowKeys(
        "format", "name", "step", "stop", "units", "connections", "changes", "record", "loops");
    root.find("format").ifPresent(format -> format.integer(1, 1));
    title = root.find("name").map(Node::text).orElse("Co-simulation");
    schedule = new Schedule(root);
    Block.Settings loops = Block.Settings.read(root.section("loops"));
    members = units.start(root.get("units"));
    List<Inlet> inlets = Inlet.readAll(list("connections"), members);
    list("changes").forEach(change -> schedule.addChange(change, members, inlets));
    blocks = Block.inOrder(List.copyOf(members.values()), inlets, loops);
    blocks.forEach(block -> block.iterated().forEach(this::checkRollback));
    recorder = new Recorder(root, members, csv);
  }

  /**
   * Runs a system file in this process. If an FMU ends the simulation, the run ends there, and the
   * log says so.
   *
   * @param csv receives a row for the start and for each step, in each FMU's own units
   * @param log receives what the FMUs have to say, a line at a time
   * @return a report with plots, as one HTML page
   */
  public static String run(Path file, Appendable csv, Consumer<String> log) throws IOException {
    return run(file, List.of(), csv, log);
  }

  /**
   * Runs a system file, unless one of its units is read from a file that the caller will write.
   *
   * @param outputs the files that the caller will write
   */
  public static String run(Path file, List<Path> outputs, Appendable csv, Consumer<String> log)
      throws IOException {
    return run(file, outputs, csv, log, new Progress(ByteBuffer.allocate(Progress.BYTES)));
  }

  /**
   * As {@link #run(Path, List, Appendable, Consumer)}, but a system with partners runs in a process
   * of its own, on this program's class path. What a partner prints goes to the log. If it exits or
   * crashes, the rows so far have been written, and the exception names it.
   */
  public static String runApart(Path file, List<Path> outputs, Appendable csv, Consumer<String> log)
      throws IOException {
    OtherFormats.refuse(file);
    // A pipe can be read only once.
    if (!Files.isRegularFile(file) || !hasPartner(YamlReader.read(Source.of(file)))) {
      return run(file, outputs, csv, log);
    }
    try (Supervisor supervisor = new Supervisor(log)) {
      return supervisor.run(file, outputs, csv);
    }
  }

  private static boolean hasPartner(Node root) {
    return root.section("units").entries().values().stream().anyMatch(unit -> unit.has("fmu"));
  }

  static String run(
      Path file, List<Path> outputs, Appendable csv, Consumer<String> log, Progress progress)
      throws IOException {
    OtherFormats.refuse(file);
    Source source = Source.of(file);
    Node root = YamlReader.read(source);
    List<String> messages = new ArrayList<>();
    Consumer<String> kept = log.andThen(messages::add);
    try (Members units = new Members(source, outputs, kept, progress)) {
      Cosimulation system = new Cosimulation(root, units, csv, kept, progress);
      system.simulate();
      return system.report(messages).html();
    }
  }

  private List<Node> list(String key) {
    return root.find(key).map(Node::items).orElse(List.of());
  }

  private void checkRollback(Member member) {
    if (!member.description().canRollBack()) {
      throw root.get("units")
          .get(member.name())
          .error(
              "it is in a loop but cannot roll back (canGetAndSetFMUstate); to accept a delay of"
                  + " one step instead, write 'loops: {iterate: false}'");
    }
  }

  private void simulate() {
    try {
      members.values().forEach(Member::enterInitialization);
      blocks.forEach(Block::initialize);
      members.values().forEach(Member::exitInitialization);
      recorder.record(0, schedule);
      boolean goesOn = true;
      while (goesOn && stepsTaken < schedule.steps()) {
        goesOn = step();
      }
      members.values().forEach(Member::terminate);
    } catch (SolverException | IllegalStateException e) {
      throw new SolverException(progress.when() + e.getMessage(), e);
    }
  }

  /** Takes a step, and tells whether the members want another. */
  private boolean step() {
    double time = stepsTaken * schedule.step();
    progress.setTime(time);
    schedule.applyChanges(stepsTaken);
    int most = 0;
    boolean ended = false;
    for (Block block : blocks) {
      most = Math.max(most, block.step(time, schedule.step()));
      for (Member member : block.ended()) {
        double end = member.endedAt().orElseThrow();
        log.accept(member.name() + " ended the simulation at " + Quantity.TIME.show(end));
        // A row holds the values of one time, and this member has none for the step's end.
        if (end < time + schedule.step() * (1 - 1e-9)) {
          return false;
        }
        ended = true;
      }
    }
    passes.accept(most);
    recorder.record(++stepsTaken, schedule);
    return !ended;
  }

  private Report report(List<String> messages) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Steps", stepsTaken + " of " + Quantity.TIME.show(schedule.step()));
    figures.put("Passes a step, mean", Numbers.fixed(passes.getAverage(), 1));
    figures.put("Passes a step, most", Integer.toString(Math.max(0, passes.getMax())));
    Report report = new Report(title).figures(figures);
    messages.forEach(report::warning);
    recorder.addTo(report);
    Table connections = new Table("From", "To", "Gain", "Added to its own value");
    for (Node connection : list("connections")) {
      connections.row(
          connection.get("from").text(),
          connection.get("to").text(),
          connection.find("gain").map(Node::number).orElse(1.0),
          connection.find("add").map(Node::flag).orElse(false) ? "yes" : "no");
    }
    return report.heading("Connections").table(connections);
  }
}
