package org.naphthatwin.tests.opcua;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** What the product logs while this is open. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Logger logger = (Logger) LoggerFactory.getLogger("org.naphthatwin");
  private final List<String> lines = new CopyOnWriteArrayList<>();

  CapturedLog() {
    start();
    logger.addAppender(this);
  }

  @Override
  protected void append(ILoggingEvent event) {
    lines.add(event.getFormattedMessage());
  }

  String text() {
    return String.join("\n", lines);
  }

  void await(String part) throws Exception {
    Waits.until("'" + part + "' in the log", () -> text().contains(part));
  }

  @Override
  public void close() {
    logger.detachAppender(this);
  }
}
