package org.naphthatwin.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.time.temporal.ChronoUnit;

/**
 * Sends the log to standard error, one line an entry. It is set up in code, which starts faster
 * than XML; a file named by {@code -Dlogback.configurationFile} takes its place.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final boolean DEBUG = System.getenv("NTWIN_DEBUG") != null;

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    if (System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    Line layout = new Line();
    layout.start();
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(layout);
    encoder.setCharset(UTF_8);
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(loggers);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(console);
    root.setLevel(DEBUG ? Level.INFO : Level.WARN);
    // The twin logs what Milo refuses in its own words, and at a bounded rate.
    loggers.getLogger("org.eclipse.milo").setLevel(DEBUG ? Level.INFO : Level.OFF);
    loggers.getLogger("io.javalin").setLevel(DEBUG ? Level.INFO : Level.OFF);
    loggers.getLogger("org.naphthatwin").setLevel(DEBUG ? Level.DEBUG : Level.INFO);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class Line extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      IThrowableProxy failure = event.getThrowableProxy();
      String message =
          event.getFormattedMessage()
              + (failure == null
                  ? ""
                  : ": " + failure.getClassName() + ": " + failure.getMessage());
      return (event.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + event.getLevel() + " ")
          + (message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n")
          + (DEBUG && failure != null ? ThrowableProxyUtil.asString(failure) : "");
    }
  }
}
