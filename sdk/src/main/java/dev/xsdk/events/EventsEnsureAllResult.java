package dev.xsdk.events;

import dev.xsdk.core.error.XException;
import dev.xsdk.v2.model.ActivitySubscription;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What an {@link EventsEnsureAllRequest} found and created.
 *
 * @since 1.2.0
 */
public final class EventsEnsureAllResult {
  private final List<ActivitySubscription> subscriptions;
  private final Map<String, XException> failures;

  EventsEnsureAllResult(
      List<ActivitySubscription> subscriptions, Map<String, XException> failures) {
    this.subscriptions = List.copyOf(subscriptions);
    this.failures = Collections.unmodifiableMap(failures);
  }

  /** The wanted subscriptions that now exist. */
  public List<ActivitySubscription> subscriptions() {
    return subscriptions;
  }

  /** Why some users lack a subscription, by user id. */
  public Map<String, XException> failures() {
    return failures;
  }

  @Override
  public String toString() {
    return subscriptions.size() + " subscriptions; users who failed: " + failures.size();
  }
}
