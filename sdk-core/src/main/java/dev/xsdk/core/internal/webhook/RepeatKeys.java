package dev.xsdk.core.internal.webhook;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keys in the store of seen events, beside an event's own, that link it to its copies: other events
 * that report the same thing.
 *
 * @param checks a handler is skipped if any of these is done
 * @param completes become done once the handler has returned
 */
public record RepeatKeys(List<String> checks, List<Completion> completes) {
  public static final RepeatKeys NONE = new RepeatKeys(List.of(), List.of());

  /** A key, and how long it stays done; null stands for the receiver's retention. */
  public record Completion(String key, @Nullable Duration retention) {}

  /** One key that all the copies share. */
  public static RepeatKeys of(String key) {
    return new RepeatKeys(List.of(key), List.of(new Completion(key, null)));
  }
}
