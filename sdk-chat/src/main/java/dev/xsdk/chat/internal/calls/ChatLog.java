package dev.xsdk.chat.internal.calls;

import java.lang.System.Logger.Level;

/** Chat's one logger. */
public final class ChatLog {
  private static final System.Logger LOG = System.getLogger("dev.xsdk.chat.XChat");

  private ChatLog() {}

  public static void warn(String message) {
    LOG.log(Level.WARNING, message);
  }

  public static void warn(String message, Throwable cause) {
    LOG.log(Level.WARNING, message, cause);
  }
}
