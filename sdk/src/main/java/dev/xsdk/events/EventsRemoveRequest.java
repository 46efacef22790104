package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.subscriptions.SubscriptionCallers;
import dev.xsdk.internal.subscriptions.SubscriptionRemover;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The X Activity subscriptions that some users should no longer have. Executing it ends those that
 * exist, on the stream and on webhooks, and gives them. It is immutable.
 *
 * <p>With the app's bearer token it lists once, and ends 100 subscriptions a call. After any
 * failure, running it again goes on from there. An async run keeps one thread until it ends.
 *
 * @since 1.2.0
 */
public final class EventsRemoveRequest
    extends MultiStepRequest<EventsRemoveRequest, List<ActivitySubscription>> {
  private final Set<String> userIds;
  private final List<ActivityKind> kinds;
  private final @Nullable Function<String, Credentials> accounts;

  EventsRemoveRequest(
      Transport transport,
      Set<String> userIds,
      List<ActivityKind> kinds,
      @Nullable Function<String, Credentials> accounts) {
    super("events.remove", transport);
    this.userIds = userIds;
    this.kinds = kinds;
    this.accounts = accounts;
  }

  @Override
  protected Step<List<ActivitySubscription>> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), accounts);
    return Step.done(new SubscriptionRemover(callers).remove(userIds, kinds));
  }
}
