package dev.xsdk.core.error;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The client's own budget stopped a call, a pager or a stream. A refused call was not sent, and a
 * pager's {@link #checkpoint()} says where to go on.
 */
public final class BudgetExceededException extends XException {
  private static final long serialVersionUID = 1L;

  private final @Nullable BigDecimal shortfall;

  /** A refusal by a budget that starts anew. The message gives the amounts. */
  public BudgetExceededException(String message) {
    this(FailureKind.TEMPORARY, message, null);
  }

  /**
   * A refusal of the given kind, which may know its {@link #shortfall()}.
   *
   * @since 1.2.0
   */
  public BudgetExceededException(FailureKind kind, String message, @Nullable BigDecimal shortfall) {
    super(kind, message, null);
    this.shortfall = shortfall;
  }

  /**
   * How many more dollars the budget needs for the refused call. It is 0 if the call fits once the
   * calls under way have ended, and empty for a stream that was stopped.
   *
   * @since 1.2.0
   */
  public Optional<BigDecimal> shortfall() {
    return Optional.ofNullable(shortfall);
  }
}
