package dev.xsdk.chat.internal.wire;

import dev.xsdk.core.error.XException;

/** An event cannot be used. The message never quotes the event, which an attacker may have made. */
public final class BadEventException extends XException {
  private static final long serialVersionUID = 1L;

  /** What is wrong with it. */
  public enum Kind {
    UNREADABLE,
    UNVERIFIED,
    MISSING_KEY,
    UNENCRYPTED,
    REPLAYED,
    HANDLER_FAILED
  }

  private final Kind kind;

  public BadEventException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public static BadEventException unreadable(String message) {
    return new BadEventException(Kind.UNREADABLE, message);
  }

  public static BadEventException unverified(String message) {
    return new BadEventException(Kind.UNVERIFIED, message);
  }

  public Kind kind() {
    return kind;
  }
}
