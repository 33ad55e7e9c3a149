package org.naphthatwin.cli.internal.serve;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.server.internal.opcua.pki.Certificates;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificate;
import org.naphthatwin.server.internal.opcua.pki.OwnCertificateStore;
import org.naphthatwin.server.internal.opcua.pki.TrustStore;
import org.naphthatwin.workbench.internal.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "trust",
    description = {
      "Manages certificates: those of clients and control systems, and the twin's own.",
      "A running server follows each change within seconds."
    },
    footer = {
      "",
      "To let a client in, have it connect once. It is turned away and listed as rejected.",
      "Compare the thumbprint with the one that the client shows, and then trust it:",
      "  ntwin trust list",
      "  ntwin trust add 3fa1c09e",
      "",
      "To use a certificate from the plant's own authority:",
      "  ntwin trust request > twin.csr",
      "  ntwin trust replace twin.pem"
    })
final class TrustCommand {
  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Command(
      mixinStandardHelpOptions = true,
      description = "Lists the trusted and rejected certificates, and the issuers.")
  void list(@Mixin StateOption state) {
    TrustStore store = new TrustStore(state.existing());
    Table table = new Table("state", "thumbprint", "last day", "subject");
    store.trusted().forEach(one -> addRow(table, "trusted", one));
    store.issuers().forEach(one -> addRow(table, "issuer", one));
    store.rejected().forEach(one -> addRow(table, "rejected", one));
    if (table.rows().isEmpty()) {
      tell("No certificate is trusted in " + state.existing() + ", and none has been turned away.");
    } else {
      out().print(table.toText());
    }
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Trusts a certificate. If it is an authority's, that trusts all that it signs.")
  void add(
      @Parameters(
              paramLabel = "THUMBPRINT|FILE",
              description = "Eight or more digits of a rejected one, or a DER or PEM file.")
          String which,
      @Mixin StateOption state) {
    boolean thumbprint = which.matches("[0-9A-Fa-f: ]+") && !new File(which).isFile();
    tell(
        "Trusted "
            + describe(
                thumbprint
                    ? new TrustStore(state.existing()).trustRejected(which)
                    : trust(state).trustFile(Path.of(which))));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Stops trusting a certificate, which ends its sessions.")
  void remove(@Parameters(paramLabel = "THUMBPRINT") String thumbprint, @Mixin StateOption state) {
    tell("Removed " + describe(new TrustStore(state.existing()).remove(thumbprint)));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Adds an authority that completes chains, but is not itself trusted.")
  void issuer(@Parameters(paramLabel = "FILE") Path file, @Mixin StateOption state) {
    trust(state).addIssuers(file).forEach(one -> tell("Added the issuer " + describe(one)));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Adds an authority's certificate revocation list.")
  void crl(@Parameters(paramLabel = "FILE") Path file, @Mixin StateOption state) {
    tell("Added a list of " + trust(state).addRevocations(file) + " revoked certificates.");
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Shows the twin's own certificate, and makes one if there is none.")
  void own(@Mixin StateOption state) {
    OwnCertificateStore store = certificates(state);
    show(store, store.loadOrCreate(List.of()));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Makes a new key and self-signed certificate. Clients must trust it anew.")
  void renew(
      @Option(
              names = "--host",
              paramLabel = "HOST",
              description = "One more name or address to be valid for. May be repeated.")
          @Nullable List<String> hosts,
      @Option(
              names = "--days",
              paramLabel = "N",
              defaultValue = "" + OwnCertificateStore.DEFAULT_DAYS,
              description = "How long it is valid (default: ${DEFAULT-VALUE}).")
          int days,
      @Mixin StateOption state) {
    OwnCertificateStore store = certificates(state);
    show(store, store.renew(requireNonNullElse(hosts, List.of()), days));
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Prints a request for an authority to certify the twin's key.")
  void request(@Mixin StateOption state) {
    out().print(certificates(state).signingRequest());
  }

  @Command(
      mixinStandardHelpOptions = true,
      description = "Replaces the twin's certificate with one made elsewhere.")
  void replace(
      @Parameters(paramLabel = "FILE", description = "DER, or PEM with any issuers after it.")
          Path file,
      @Option(
              names = "--key",
              paramLabel = "FILE",
              description = "Its private key in PEM, unless it came from 'trust request'.")
          @Nullable Path key,
      @Mixin StateOption state) {
    OwnCertificateStore store = certificates(state);
    show(store, key == null ? store.replace(file) : store.replace(file, key));
  }

  private void show(OwnCertificateStore store, OwnCertificate own) {
    out().println("thumbprint  " + Certificates.thumbprint(own.certificate()));
    out().println("subject     " + Certificates.subject(own.certificate()));
    out().println("URI         " + own.applicationUri());
    out().println("hosts       " + String.join(", ", own.hosts()));
    out().println("last day    " + Certificates.lastDay(own.certificate()));
    out().println("file        " + store.publicFile());
  }

  private static void addRow(Table table, String state, X509Certificate one) {
    table.row(
        state,
        Certificates.thumbprint(one),
        Certificates.lastDay(one).toString(),
        Certificates.subject(one));
  }

  private static String describe(X509Certificate one) {
    return Certificates.thumbprint(one) + " (" + Certificates.subject(one) + ").";
  }

  private static TrustStore trust(StateOption state) {
    return new TrustStore(state.open().root());
  }

  private static OwnCertificateStore certificates(StateOption state) {
    return new OwnCertificateStore(state.open().root());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private void tell(String message) {
    spec.commandLine().getErr().println(message);
  }
}
