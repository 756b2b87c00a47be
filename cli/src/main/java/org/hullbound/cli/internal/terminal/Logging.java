package org.hullbound.cli.internal.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;
import org.hullbound.cli.internal.text.Text;
import org.slf4j.LoggerFactory;

/** Sends warnings to standard error. Set up in code, because parsing Logback's XML would slow every start. */
@ConfiguratorRank(ConfiguratorRank.CUSTOM_NORMAL_PRIORITY)
public final class Logging extends ContextAwareBase implements Configurator {
    /** Lets everything through, with stack traces. */
    public static void showDetails() {
        if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
            root.setLevel(Level.DEBUG);
        }
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        StandardError appender = new StandardError(root);
        appender.setContext(loggers);
        appender.start();
        root.setLevel(Level.WARN);
        root.addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static final class StandardError extends AppenderBase<ILoggingEvent> {
        private final Logger root;

        StandardError(Logger root) {
            this.root = root;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String level = event.getLevel().equals(Level.WARN)
                    ? "warning"
                    : event.getLevel().toString();
            System.err.println(level.toLowerCase(Locale.ROOT) + ": " + Text.printable(event.getFormattedMessage()));
            if (event.getThrowableProxy() != null && root.isDebugEnabled()) {
                System.err.println(ThrowableProxyUtil.asString(event.getThrowableProxy()));
            }
        }
    }
}
