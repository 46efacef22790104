package dev.xsdk.core.error;

import dev.xsdk.core.internal.error.ResumePoint;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The root of every failure that the SDK reports. The message says what failed, why, and what to do
 * about it, and never holds a secret.
 */
public class XException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final FailureKind failureKind;

  /** A failure of one {@linkplain FailureKind#REQUEST request}, with no underlying cause. */
  public XException(String message) {
    super(message);
    this.failureKind = FailureKind.REQUEST;
  }

  /** A failure that another one caused. It has the kind of a cause that is an XException. */
  public XException(String message, @Nullable Throwable cause) {
    this(cause instanceof XException e ? e.failureKind() : FailureKind.REQUEST, message, cause);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public XException(FailureKind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.failureKind = Objects.requireNonNull(kind, "kind");
  }

  /**
   * Whether the failure will pass and, if not, who must act.
   *
   * @since 1.2.0
   */
  public FailureKind failureKind() {
    return failureKind;
  }

  /**
   * Whether the same call may work later with nothing changed, which is so when the kind is {@link
   * FailureKind#TEMPORARY}. The call has already made the quick retries that its policy allows, so
   * wait before you make it again.
   *
   * @since 1.2.0
   */
  public boolean isRetryable() {
    return failureKind() == FailureKind.TEMPORARY;
  }

  /**
   * Where to go on, if this failure stopped a pager or a split lookup. Give it to the same
   * request's {@code resumeFrom}.
   */
  public final Optional<String> checkpoint() {
    return ResumePoint.checkpointOf(this);
  }

  /**
   * What had been fetched, and paid for, if this failure stopped a lookup of more ids than X takes
   * at once. The {@link #checkpoint()} leads to the rest.
   *
   * @param type the type that the lookup's {@code execute()} gives, such as {@code TweetPage.class}
   * @return empty if nothing had been fetched
   * @throws IllegalArgumentException if the result is of another type
   * @since 1.1.0
   */
  public final <T> Optional<T> partialResult(Class<T> type) {
    Optional<Object> fetched = ResumePoint.fetchedBefore(this);
    if (fetched.isPresent() && !type.isInstance(fetched.get())) {
      throw new IllegalArgumentException(
          "The partial result is no "
              + type.getSimpleName()
              + ": pass the type that execute() gives");
    }
    return fetched.map(type::cast);
  }
}
