package org.naphthatwin.cli.internal.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.naphthatwin.cli.internal.options.CaseOptions;
import org.naphthatwin.cli.internal.options.PlantFileOptions;
import org.naphthatwin.fmu.Fmus;
import org.naphthatwin.fmu.internal.Libraries;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Location;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Model;
import org.naphthatwin.modeldescription.FmiVersion;
import org.naphthatwin.server.internal.opcua.OpcUaFace;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.plant.PlantSettings;
import org.naphthatwin.twin.internal.TagList;
import org.naphthatwin.twin.internal.Twin;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Cause;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.history.Retention;
import org.naphthatwin.twin.internal.host.Host;
import org.naphthatwin.twin.internal.host.Plan;
import org.naphthatwin.twin.internal.state.StateFolder;
import org.naphthatwin.web.internal.FmuExport;
import org.naphthatwin.web.internal.WebSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ntwin serve}. */
@Command(
    name = "serve",
    header = "Runs the digital twin, with an OPC UA server and a web page.",
    abbreviateSynopsis = true,
    description = "It replays the case's plant data unless told otherwise, and runs until Ctrl-C.",
    footer = {
      "",
      "Examples:",
      "  ntwin serve",
      "  ntwin serve penex --replay march.xlsx --speed 3600",
      "  ntwin serve unit.yaml --plant opc.tcp://dcs:4840 --state /var/lib/ntwin",
      "  ntwin serve lead-lag --train",
      "  ntwin serve --tag-list > tags.csv"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int LEAST_MEGABYTES = 8;
  private static final double LONGEST_KEEP = 100 * 366 * 86400.0;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private CaseOptions caseOptions = new CaseOptions();
  @Mixin private ModeOptions mode = new ModeOptions();
  @Mixin private StateOption state = new StateOption();

  @Option(
      names = "--keep",
      paramLabel = "TIME",
      description = "How long history is kept, as 90d (default: ${DEFAULT-VALUE}).")
  private String keep = Retention.DEFAULT.age().toDays() + "d";

  @Option(
      names = "--keep-size",
      paramLabel = "MB",
      description = "The size beyond which the oldest history goes (default: ${DEFAULT-VALUE}).")
  private int keepMegabytes = (int) (Retention.DEFAULT.bytes() >> 20);

  @Option(
      names = "--tag-list",
      description = "Prints the values that would be served, as CSV, and ends.")
  private boolean tagList;

  @Option(
      names = "--nodeset",
      description =
          "Prints the OPC UA address space that would be served, as NodeSet2 XML, and ends.")
  private boolean nodeSet;

  @Option(
      names = "--check",
      description = "Verifies each history, starts everything, and stops again.")
  private boolean check;

  @Mixin private OpcUaOptions opcUa = new OpcUaOptions();
  @Mixin private WebOptions web = new WebOptions();
  @Mixin private PlantFileOptions plantFile = new PlantFileOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Retention retention = retention();
    OpcUaSettings endpoint =
        tagList || nodeSet ? opcUa.settings() : opcUa.settings().withFreePort();
    Optional<PlantSettings> link = mode.link();
    Plan plan = mode.plan(caseOptions.load(), plantFile.options(), err::println);
    if (tagList && nodeSet) {
      throw new BadInputException("choose one of --tag-list and --nodeset");
    }
    if (tagList || nodeSet) {
      out.print(describe(plan));
      out.flush();
      return 0;
    }
    StateFolder folder = state.open();
    Clock clock = Clock.systemUTC();
    if (check) {
      folder.verify();
    }
    List<String> pageNames = web.certifiedNames(endpoint.bind());
    if (pageNames.isEmpty()) {
      Server.prepare(folder, endpoint);
    } else {
      certify(folder, endpoint, pageNames, err);
    }
    Server.Faces faces =
        new Server.Faces(endpoint, () -> webSettings(endpoint, folder), new Packer());
    try (StopSignal stop = new StopSignal();
        Server server =
            new Server(
                Host.withMainPlant(
                    folder, clock, own -> plan.build(own, mode.speed(), retention, clock)),
                link,
                faces)) {
      greet(server, out, err);
      if (check) {
        requireStorage(server.host());
      } else {
        err.println("Ready. Ctrl-C stops it.");
        stop.await();
      }
    }
    err.println("Stopped.");
    return 0;
  }

  /** Before either face can make the certificate without the page's names. */
  private static void certify(
      StateFolder folder, OpcUaSettings endpoint, List<String> names, PrintWriter err) {
    OwnCertificate own =
        new OwnCertificateStore(folder.root())
            .loadOrCreate(
                Stream.concat(endpoint.hosts().stream(), names.stream()).distinct().toList());
    for (String name : names) {
      // Clients trust the present one, so it is not replaced unasked.
      if (!own.covers(name)) {
        err.println(
            ("ntwin: warning: browsers will refuse the twin's certificate, since it lacks the name "
                    + name)
                + ("; make a new one with: ntwin trust renew --host "
                    + name
                    + StateFolder.option(folder.root())));
      }
    }
  }

  private static void requireStorage(Host host) {
    Journal journal = host.journal();
    journal.recorder().flush();
    if (journal.alarms().isActive(Journal.STORAGE_FAILURE)) {
      throw new BadInputException(
          journal
              .alarms()
              .present(Journal.STORAGE_FAILURE)
              .map(Cause::reading)
              .orElse("history cannot be stored"));
    }
  }

  private Retention retention() {
    if (keepMegabytes < LEAST_MEGABYTES) {
      throw new BadInputException(
          "--keep-size: expected at least " + LEAST_MEGABYTES + ", found " + keepMegabytes);
    }
    Node written = Node.scalar(new Location("--keep", 0, ""), keep);
    long seconds = Math.round(written.value(Quantity.TIME, 60, LONGEST_KEEP));
    return new Retention(Duration.ofSeconds(seconds), (long) keepMegabytes << 20);
  }

  /** In a folder of its own, so that it works beside a running server. */
  private String describe(Plan plan) throws IOException {
    Path scratch = Files.createTempDirectory("ntwin");
    Clock clock = Clock.systemUTC();
    try (Host host =
        Host.withMainPlant(
            StateFolder.open(scratch),
            clock,
            own -> plan.build(own, 1, Retention.DEFAULT, clock))) {
      return nodeSet
          ? OpcUaFace.nodeSet(host)
          : TagList.csv(host.mainPlant().orElseThrow().points(), Role.INSTRUCTOR);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private WebSettings webSettings(OpcUaSettings endpoint, StateFolder folder) {
    return web.settings(
        endpoint.bind(),
        endpoint.hosts(),
        endpoint.allowAnonymous(),
        () -> {
          OwnCertificate own =
              new OwnCertificateStore(folder.root()).loadOrCreate(endpoint.hosts());
          return new KeyStore.PrivateKeyEntry(
              own.privateKey(), own.chain().toArray(Certificate[]::new));
        });
  }

  private static final class Packer implements FmuExport {
    @Override
    public byte[] pack(Model model, int version) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        Fmus.write(model, FmiVersion.of(version), bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (IllegalStateException noLibrary) {
        throw Refusal.INVALID_STATE.because(String.valueOf(noLibrary.getMessage()));
      }
      return bytes.toByteArray();
    }

    @Override
    public List<String> missing(int version) {
      return Libraries.missing();
    }
  }

  private static void greet(Server server, PrintWriter out, PrintWriter err) {
    Host host = server.host();
    Twin twin = host.mainPlant().orElseThrow();
    Path folder = host.state().root();
    StringBuilder text = new StringBuilder();
    text.append("Case    " + twin.model().name() + ", in the mode " + twin.modeName() + "\n");
    text.append("State   " + folder + "\n");
    text.append("OPC UA  " + server.opcUa().url() + "\n");
    server.opcUa().describe().forEach(line -> text.append("          " + line + "\n"));
    text.append("Web     " + server.webUrl() + "\n");
    out.print(text);
    out.flush();
    if (!host.logins().hasUsers()) {
      err.println(
          "To change anything, add a login: " + host.addUserCommand() + StateFolder.option(folder));
    }
  }
}
