package org.naphthatwin.fmu.cosim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.naphthatwin.fmu.internal.Folders;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;

/**
 * Runs a system in a {@link Worker} process. A partner shares that process's standard output and
 * can end it, so the rows come by a socket on the loopback interface, and this side stays alive to
 * say what happened.
 */
final class Supervisor implements AutoCloseable {
  private static final int MOST_PRINTED_LINES = 1000;
  private static final int LONGEST_LINE = 2000;
  private static final int PATIENCE_MILLIS = 5000;
  // A shell's convention, which Java follows: 128 and the number of the signal.
  private static final int FIRST_SIGNAL = 129;
  private static final int LAST_SIGNAL = 159;
  private static final int KILLED = 137;

  private final Consumer<String> log;
  private final String secret = UUID.randomUUID().toString();
  private final Path scratch = Files.createTempDirectory("ntwin-cosim-");
  private final Path progress = Files.write(scratch.resolve("progress"), new byte[Progress.BYTES]);
  private final Thread cleanerOnSignal = new Thread(this::clean);
  private volatile Optional<Process> started = Optional.empty();

  Supervisor(Consumer<String> log) throws IOException {
    this.log = log;
    Runtime.getRuntime().addShutdownHook(cleanerOnSignal);
  }

  String run(Path system, List<Path> outputs, Appendable csv) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ProcessBuilder builder = new ProcessBuilder(command(server.getLocalPort(), system, outputs));
      builder.environment().put(Worker.SECRET, secret);
      Process worker = builder.redirectErrorStream(true).start();
      started = Optional.of(worker);
      worker.getOutputStream().close();
      Thread printed = new Thread(() -> passOnPrinted(worker));
      printed.setDaemon(true);
      printed.start();
      try (Socket socket = accept(server, worker, printed)) {
        Optional<Received> last = receive(socket, csv);
        awaitEnd(worker, printed);
        return outcome(last, worker);
      }
    }
  }

  private List<String> command(int port, Path system, List<Path> outputs) {
    List<String> command =
        new ArrayList<>(
            List.of(
                String.join(File.separator, System.getProperty("java.home"), "bin", "java"),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
                "--add-opens=java.prefs/java.util.prefs=ALL-UNNAMED",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch,
                "-Duser.home=" + System.getProperty("user.home"),
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                Integer.toString(port),
                progress.toString(),
                system.toString()));
    outputs.forEach(output -> command.add(output.toString()));
    return command;
  }

  /** Any local program could connect, so only the one that knows the secret is taken. */
  private Socket accept(ServerSocket server, Process worker, Thread printed) throws IOException {
    byte[] expected = secret.getBytes(UTF_8);
    server.setSoTimeout(200);
    while (true) {
      boolean wasAlive = worker.isAlive();
      Socket socket;
      try {
        socket = server.accept();
      } catch (SocketTimeoutException notYet) {
        if (wasAlive) {
          continue;
        }
        awaitEnd(worker, printed);
        throw new IllegalStateException("the process for the FMUs did not start", notYet);
      }
      try {
        socket.setSoTimeout(PATIENCE_MILLIS);
        if (MessageDigest.isEqual(socket.getInputStream().readNBytes(expected.length), expected)) {
          socket.setSoTimeout(0);
          return socket;
        }
      } catch (SocketTimeoutException | SocketException stranger) {
        // The worker is still to come.
      }
      socket.close();
    }
  }

  private record Received(Worker.Message kind, String text) {}

  /** Passes rows and log on, and gives the last message, unless the worker ended without one. */
  private Optional<Received> receive(Socket socket, Appendable csv) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    while (true) {
      Received message;
      try {
        Worker.Message kind = Worker.Message.valueOf(in.readUTF());
        byte[] text = new byte[in.readInt()];
        in.readFully(text);
        message = new Received(kind, new String(text, UTF_8));
      } catch (EOFException | SocketException ended) {
        return Optional.empty();
      }
      switch (message.kind) {
        case ROWS -> csv.append(message.text);
        case LOG -> say(message.text);
        default -> {
          return Optional.of(message);
        }
      }
    }
  }

  private String outcome(Optional<Received> last, Process worker) throws IOException {
    if (last.isEmpty()) {
      int status = worker.exitValue();
      String deed =
          status == KILLED
              ? "was killed, perhaps for want of memory,"
              : (status >= FIRST_SIGNAL && status <= LAST_SIGNAL) || status < 0
                  ? "crashed or aborted"
                  : "exited with status " + status;
      Progress reached = new Progress(ByteBuffer.wrap(Files.readAllBytes(progress)));
      throw new SolverException(reached.blame(deed));
    }
    String text = last.get().text;
    return switch (last.get().kind) {
      case REPORT -> text;
      case REFUSED -> throw new BadInputException(text);
      case UNSOLVED -> throw new SolverException(text);
      default -> throw new IllegalStateException(text);
    };
  }

  /** Reads to the end whatever the limits, since a full pipe would stop the partner. */
  private void passOnPrinted(Process worker) {
    StringBuilder line = new StringBuilder();
    long lines = 0;
    try (BufferedReader in = worker.inputReader(UTF_8)) {
      for (int next = 0; next >= 0; ) {
        next = in.read();
        if (next >= 0 && next != '\n') {
          if (line.length() < LONGEST_LINE) {
            line.append(Character.isISOControl(next) ? ' ' : (char) next);
          }
        } else if (!line.isEmpty()) {
          if (++lines <= MOST_PRINTED_LINES) {
            String more = lines == MOST_PRINTED_LINES ? " (no more are shown)" : "";
            say("printed: " + line.toString().strip() + more);
          }
          line.setLength(0);
        }
      }
    } catch (IOException closed) {
      // The worker was stopped.
    }
  }

  private synchronized void say(String line) {
    log.accept(line);
  }

  private static void awaitEnd(Process worker, Thread printed) throws InterruptedIOException {
    try {
      if (!worker.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        worker.destroyForcibly().waitFor();
      }
      // A program that a partner started may hold the pipe open.
      printed.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the co-simulation was interrupted");
    }
  }

  private void clean() {
    started.ifPresent(worker -> worker.destroyForcibly().onExit().join());
    try {
      Folders.delete(scratch);
    } catch (IOException | UncheckedIOException e) {
      say("the temporary folder " + scratch + " could not be removed in full");
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(cleanerOnSignal);
      clean();
    } catch (IllegalStateException alreadyStopping) {
      // The hook cleans up.
    }
  }
}
