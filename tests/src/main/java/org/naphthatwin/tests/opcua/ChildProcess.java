package org.naphthatwin.tests.opcua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.naphthatwin.cli.Main;
import org.naphthatwin.server.internal.opcua.OpcUaSettings;

/** A process of our own, whose output is gathered by lines and which ends with us. */
public final class ChildProcess implements AutoCloseable {
  /** The options that the launcher gives Java. */
  public static final List<String> LAUNCHER_JVM =
      List.of("-XX:+UseSerialGC", "-Xms96m", "-XX:CompileThresholdScaling=5");

  private static final long PATIENCE_SECONDS = 180;
  private static final String END = "\0";

  private final Process process;
  private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
  private final List<String> transcript = Collections.synchronizedList(new ArrayList<>());
  private final List<Thread> readers;
  private final Thread reaper;

  public ChildProcess(ProcessBuilder command) throws IOException {
    process = command.start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
    readers =
        List.of(
            gather(process.inputReader(UTF_8), output::add),
            gather(process.errorReader(UTF_8), line -> {}));
  }

  /** The real ntwin command in a JVM of its own, with its two outputs as one. */
  public static ChildProcess ntwin(List<String> javaOptions, String... arguments)
      throws IOException {
    return java(javaOptions, Main.class, arguments);
  }

  public static ChildProcess java(List<String> javaOptions, Class<?> main, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ChildProcess(new ProcessBuilder(command).redirectErrorStream(true));
  }

  /** A loopback port that was free a moment ago. */
  public static int freePort() {
    return OpcUaSettings.loopback(0).withFreePort().port();
  }

  public long pid() {
    return process.pid();
  }

  public Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The most memory that it has had resident. Linux only. */
  public long peakMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }

  public void send(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  public String nextLine() throws InterruptedException {
    String line = output.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (line == null || line.equals(END)) {
      throw new AssertionError("the process said no more after:\n" + transcript());
    }
    return line;
  }

  /** The next text in its output that matches. */
  public String await(String regex) throws InterruptedException {
    Pattern wanted = Pattern.compile(regex);
    while (true) {
      Matcher match = wanted.matcher(nextLine());
      if (match.find()) {
        return match.group();
      }
    }
  }

  public String transcript() {
    return String.join("\n", List.copyOf(transcript));
  }

  /** Sends a POSIX signal, such as TERM or STOP. */
  public void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start().waitFor() != 0) {
      throw new IOException("cannot signal process " + pid());
    }
  }

  /** Waits for its end, and for the end of its output. */
  public int exitStatus() throws InterruptedException {
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new AssertionError("the process did not end after:\n" + transcript());
    }
    for (Thread reader : readers) {
      reader.join();
    }
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }

  private Thread gather(BufferedReader lines, Consumer<String> queue) {
    Thread reader =
        new Thread(
            () -> {
              try (lines) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                  transcript.add(line);
                  queue.accept(line);
                }
              } catch (IOException e) {
                transcript.add(e.toString());
              }
              queue.accept(END);
            });
    reader.setDaemon(true);
    reader.start();
    return reader;
  }
}
