package org.naphthatwin.fmu.cosim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;

/** The process in which a {@link Supervisor} has a system run. It sends each row as it comes. */
final class Worker {
  /** The environment variable with the word by which the supervisor knows its worker. */
  static final String SECRET = "NTWIN_COSIM_SECRET";

  /** What a message holds. One of the last four is the last message. */
  enum Message {
    ROWS,
    LOG,
    REPORT,
    REFUSED,
    UNSOLVED,
    FAILED
  }

  private final DataOutputStream out;

  private Worker(Socket socket) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  /** Takes the port, the file of the progress, the system, and the caller's outputs. */
  public static void main(String[] arguments) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[0]));
    Worker worker = new Worker(socket);
    worker.out.write(String.valueOf(System.getenv(SECRET)).getBytes(UTF_8));
    worker.out.flush();
    Thread watch = new Thread(() -> haltWhenAlone(socket));
    watch.setDaemon(true);
    watch.start();
    try (FileChannel file = FileChannel.open(Path.of(arguments[1]), READ, WRITE)) {
      Progress progress = new Progress(file.map(FileChannel.MapMode.READ_WRITE, 0, Progress.BYTES));
      List<Path> outputs = Stream.of(arguments).skip(3).map(Path::of).toList();
      worker.run(Path.of(arguments[2]), outputs, progress);
    }
    socket.shutdownOutput();
    // It waits for no thread of a partner, and has C write what a partner has printed.
    System.exit(0);
  }

  /** The supervisor sends nothing, so a reading ends only when it has gone. */
  private static void haltWhenAlone(Socket socket) {
    try {
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException reset) {
      // It has gone all the same.
    }
    Runtime.getRuntime().halt(1);
  }

  private void run(Path system, List<Path> outputs, Progress progress) {
    try {
      String page =
          Cosimulation.run(system, outputs, new Rows(), line -> send(Message.LOG, line), progress);
      send(Message.REPORT, page);
    } catch (BadInputException e) {
      send(Message.REFUSED, String.valueOf(e.getMessage()));
    } catch (SolverException e) {
      send(Message.UNSOLVED, String.valueOf(e.getMessage()));
    } catch (IOException | UncheckedIOException | IllegalStateException e) {
      send(Message.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      send(Message.FAILED, progress.blame("failed") + ": " + e);
    }
  }

  /** A partner may log from a thread of its own. */
  private synchronized void send(Message kind, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      out.writeUTF(kind.name());
      out.writeInt(bytes.length);
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class Rows extends Writer {
    @Override
    public void write(char[] text, int start, int length) {
      send(Message.ROWS, new String(text, start, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
