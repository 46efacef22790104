package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/** A store of tokens, rate limits, spend or events could not be read or written. */
public final class StoreException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure, with the one that caused it if there is one. */
  public StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
