package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.events.ActivitySubscriber;
import dev.xsdk.internal.events.SubscriptionCallers;
import dev.xsdk.internal.events.WantedSubscription;
import dev.xsdk.v2.model.ActivitySubscription;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The X Activity subscriptions that a user should have. Executing it makes those that are missing,
 * renews those that would expire too soon, ends none, and gives them all. So every instance of an
 * app can run it at every start. It is immutable.
 *
 * <p>Private events are subscribed to with the user's credentials, wherever those stand among the
 * client's or its accounts'. It throws {@link WebhookRefusedException} if the plan allows no more
 * subscriptions. After any failure, running it again goes on from there. An async run keeps one
 * thread until it ends.
 */
public final class EventsEnsureRequest
    extends MultiStepRequest<EventsEnsureRequest, List<ActivitySubscription>> {
  private final List<WantedSubscription> wanted;
  private final @Nullable Function<String, Credentials> accounts;
  private final @Nullable Instant expiresAt;

  EventsEnsureRequest(
      Transport transport,
      List<WantedSubscription> wanted,
      @Nullable Function<String, Credentials> accounts) {
    super("events.ensure", transport);
    this.wanted = wanted;
    this.accounts = accounts;
    this.expiresAt = null;
  }

  private EventsEnsureRequest(
      EventsEnsureRequest from, CallOptions overrides, @Nullable Instant expiresAt) {
    super(from, overrides);
    this.wanted = from.wanted;
    this.accounts = from.accounts;
    this.expiresAt = expiresAt;
  }

  /**
   * Has X end the subscriptions at this time, unless they already last longer. Without it they last
   * until you end them, and any expiry that they have is removed.
   */
  @CheckReturnValue
  public EventsEnsureRequest expiresAt(Instant time) {
    return new EventsEnsureRequest(this, overrides(), Objects.requireNonNull(time, "time"));
  }

  @Override
  protected EventsEnsureRequest copy(CallOptions overrides) {
    return new EventsEnsureRequest(this, overrides, expiresAt);
  }

  @Override
  protected Step<List<ActivitySubscription>> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), accounts);
    ActivitySubscriber subscriber = new ActivitySubscriber(run.transport(), callers, expiresAt);
    try {
      return Step.done(wanted.stream().map(one -> subscriber.ensure(one, null)).toList());
    } catch (ApiException e) {
      throw WebhookRefusedException.explain(e);
    }
  }
}
