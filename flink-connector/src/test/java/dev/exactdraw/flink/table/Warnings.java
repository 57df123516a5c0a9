package dev.exactdraw.flink.table;

import java.io.StringWriter;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configurator;

/** What the SQL functions write to Flink's log while this is open. */
final class Warnings implements AutoCloseable {
  private static final String NAME = Warnings.class.getPackageName();

  private final StringWriter log = new StringWriter();
  private final Appender appender =
      WriterAppender.createAppender(null, null, log, NAME, false, true);

  Warnings() {
    Configurator.setLevel(NAME, Level.WARN);
    appender.start();
    logger().get().addAppender(appender, Level.WARN, null);
    logger().get().setAdditive(false);
  }

  List<String> lines() {
    return log.toString().lines().toList();
  }

  @Override
  public void close() {
    logger().get().removeAppender(NAME);
  }

  private static Logger logger() {
    return (Logger) LogManager.getLogger(NAME);
  }
}
