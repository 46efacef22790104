package dev.xsdk.core.error;

/**
 * The client's own budget stopped a call, a pager or a stream. A refused call was not sent, and a
 * pager's {@link #checkpoint()} says where to go on.
 */
public final class BudgetExceededException extends XException {
  private static final long serialVersionUID = 1L;

  /** A refusal by a budget that starts anew. The message gives the amounts. */
  public BudgetExceededException(String message) {
    super(FailureKind.TEMPORARY, message, null);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public BudgetExceededException(FailureKind kind, String message) {
    super(kind, message, null);
  }
}
