package dev.xsdk.core.internal.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Carries what a split lookup or a conversation had fetched on its failure, as a suppressed
 * exception, so that the failure keeps its type and a logged stack trace shows that there is
 * something to save.
 */
public final class PartialResult extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object value;

  public PartialResult(Object value, int done, int all) {
    super(
        "The responses for " + done + " of " + all + " items had come: see partialResult()",
        null,
        false,
        false);
    this.value = value;
  }

  public PartialResult(Object value) {
    super("Some tweets had been fetched: see partialResult()", null, false, false);
    this.value = value;
  }

  public static <T> Optional<T> of(Throwable failure, Class<T> type) {
    for (Throwable suppressed : failure.getSuppressed()) {
      if (suppressed instanceof PartialResult partial && partial.value != null) {
        if (!type.isInstance(partial.value)) {
          throw new IllegalArgumentException(
              "The partial result is no "
                  + type.getSimpleName()
                  + ": pass the type that execute() gives");
        }
        return Optional.of(type.cast(partial.value));
      }
    }
    return Optional.empty();
  }
}
