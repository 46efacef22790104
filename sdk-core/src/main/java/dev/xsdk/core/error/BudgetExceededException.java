package dev.xsdk.core.error;

/**
 * The client's own budget stopped a call, a pager or a stream. A refused call was not sent, and a
 * pager's {@link #checkpoint()} says where to go on.
 */
public final class BudgetExceededException extends XException {
  private static final long serialVersionUID = 1L;

  /** A refusal, whose message gives the amounts. */
  public BudgetExceededException(String message) {
    super(message);
  }
}
