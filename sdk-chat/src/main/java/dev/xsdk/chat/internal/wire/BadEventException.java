package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.SkippedEvent.Reason;
import dev.xsdk.core.error.XException;

/** An event cannot be used. The message never quotes the event, which an attacker may have made. */
public final class BadEventException extends XException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;

  public BadEventException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public static BadEventException unreadable(String message) {
    return new BadEventException(Reason.UNREADABLE, message);
  }

  public static BadEventException unverified(String message) {
    return new BadEventException(Reason.UNVERIFIED, message);
  }

  public Reason reason() {
    return reason;
  }
}
