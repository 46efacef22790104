package dev.xsdk.core.internal.error;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a checkpoint, and what had been fetched before it, on a failure as a suppressed
 * exception. So the failure keeps its type, and a logged stack trace shows where to resume.
 */
public final class ResumePoint extends Exception {
  private static final long serialVersionUID = 1L;

  private final String checkpoint;
  private final transient @Nullable Object fetched;

  public ResumePoint(String checkpoint) {
    this(checkpoint, null);
  }

  public ResumePoint(String checkpoint, @Nullable Object fetched) {
    super(
        "Resume paging from checkpoint "
            + checkpoint
            + (fetched == null ? "" : ", and see partialResult() for what was fetched"),
        null,
        false,
        false);
    this.checkpoint = checkpoint;
    this.fetched = fetched;
  }

  /** The checkpoint that was added last, which is that of the outermost request. */
  public static Optional<String> checkpointOf(Throwable failure) {
    return on(failure).reduce((inner, outer) -> outer).map(point -> point.checkpoint);
  }

  public static Optional<Object> fetchedBefore(Throwable failure) {
    return on(failure).flatMap(point -> Stream.ofNullable(point.fetched)).findFirst();
  }

  private static Stream<ResumePoint> on(Throwable failure) {
    return Stream.of(failure.getSuppressed())
        .filter(ResumePoint.class::isInstance)
        .map(ResumePoint.class::cast);
  }
}
