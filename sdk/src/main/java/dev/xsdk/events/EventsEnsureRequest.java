package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.subscriptions.ActivitySubscriber;
import dev.xsdk.internal.subscriptions.SubscriptionCallers;
import dev.xsdk.internal.subscriptions.WantedSubscription;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The X Activity subscriptions that one user, or many, should have. Executing it creates those that
 * are missing, renews those that would expire too soon, ends none, and gives them all. So every
 * instance of an app can run it at every start. It is immutable.
 *
 * <p>With the app's bearer token it lists once, however many users there are. Private events are
 * subscribed to with the user's credentials, from the client's accounts or its own. It throws
 * {@link WebhookRefusedException} if the plan allows no more subscriptions. After any failure,
 * running it again goes on from there. An async run keeps one thread until it ends.
 *
 * @since 1.1.0
 */
public final class EventsEnsureRequest
    extends MultiStepRequest<EventsEnsureRequest, List<ActivitySubscription>> {
  private final Set<String> userIds;
  private final List<ActivityKind> kinds;
  private final @Nullable Function<String, Credentials> accounts;
  private @Nullable BiConsumer<String, XException> onFailure;
  private @Nullable String webhookId;
  private @Nullable Instant expiresAt;

  EventsEnsureRequest(
      Transport transport,
      Set<String> userIds,
      List<ActivityKind> kinds,
      @Nullable Function<String, Credentials> accounts) {
    super("events.ensure", transport);
    this.userIds = userIds;
    this.kinds = kinds;
    this.accounts = accounts;
  }

  /**
   * Has X end the subscriptions at this time, unless they already last longer. Without it they last
   * until you end them, and any expiry that they have is removed.
   */
  @CheckReturnValue
  public EventsEnsureRequest expiresAt(Instant time) {
    return copyWith(next -> next.expiresAt = Objects.requireNonNull(time, "time"));
  }

  /**
   * Also delivers the events to this webhook, whose id {@link WebhooksService#ensure} gives.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EventsEnsureRequest webhookId(String id) {
    return copyWith(next -> next.webhookId = Objects.requireNonNull(id, "id"));
  }

  /**
   * Is called with the id of each user who cannot be subscribed, such as one who has signed out,
   * and the run goes on. A failure that would affect every user, such as an outage, is still
   * thrown.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EventsEnsureRequest onFailure(BiConsumer<String, XException> listener) {
    return copyWith(next -> next.onFailure = Objects.requireNonNull(listener, "listener"));
  }

  @Override
  protected Step<List<ActivitySubscription>> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), accounts);
    ActivitySubscriber subscriber = new ActivitySubscriber(callers, expiresAt);
    if (userIds.size() > 1 && callers.hasAppToken()) {
      subscriber.listAll();
    }
    List<ActivitySubscription> all = new ArrayList<>();
    for (String userId : userIds) {
      try {
        WantedSubscription.of(userId, kinds)
            .forEach(one -> all.add(subscriber.ensure(one, webhookId)));
      } catch (XException e) {
        XException reason = WebhookRefusedException.explain(e);
        if (onFailure == null || !ActivitySubscriber.concernsOneUser(reason)) {
          throw reason;
        }
        onFailure.accept(userId, reason);
      }
    }
    return Step.done(List.copyOf(all));
  }
}
