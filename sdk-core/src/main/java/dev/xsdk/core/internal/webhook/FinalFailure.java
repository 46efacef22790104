package dev.xsdk.core.internal.webhook;

/** Thrown by one of the SDK's own handlers: the cause is reported, and no retry is asked for. */
public final class FinalFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FinalFailure(Throwable cause) {
    super(cause);
  }
}
