package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.events.ActivitySubscriber;
import dev.xsdk.internal.events.SubscriptionCallers;
import dev.xsdk.internal.events.WantedSubscription;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The X Activity subscriptions that many users should have. Executing it lists the app's
 * subscriptions once, creates those that are missing, and ends none. It is immutable.
 *
 * <pre>{@code
 * EventsEnsureAllResult result =
 *     client.events().ensureAll(client.accounts().userIds(), EventFamily.MENTIONS).execute();
 * result.failures().forEach((userId, why) -> System.err.println(userId + ": " + why));
 * }</pre>
 *
 * <p>A user who cannot be subscribed is listed in the result. A failure that would meet every user,
 * such as an outage or the plan's limit, is thrown, and running it again goes on from there.
 * Without the app's bearer token, it must list for each user. An async run keeps one thread until
 * it ends.
 *
 * @since 1.2.0
 */
public final class EventsEnsureAllRequest
    extends MultiStepRequest<EventsEnsureAllRequest, EventsEnsureAllResult> {
  private final Set<String> userIds;
  private final List<ActivityKind> kinds;
  private final @Nullable Function<String, Credentials> byUserId;
  private final @Nullable String webhookId;

  EventsEnsureAllRequest(
      Transport transport,
      Set<String> userIds,
      List<ActivityKind> kinds,
      @Nullable Function<String, Credentials> accounts) {
    super("events.ensureAll", transport);
    this.userIds = userIds;
    this.kinds = kinds;
    this.byUserId = accounts;
    this.webhookId = null;
  }

  private EventsEnsureAllRequest(
      EventsEnsureAllRequest from,
      CallOptions overrides,
      @Nullable Function<String, Credentials> byUserId,
      @Nullable String webhookId) {
    super(from, overrides);
    this.userIds = from.userIds;
    this.kinds = from.kinds;
    this.byUserId = byUserId;
    this.webhookId = webhookId;
  }

  /** Also delivers the events to this webhook, whose id {@link WebhooksService#ensure} gives. */
  @CheckReturnValue
  public EventsEnsureAllRequest webhookId(String webhookId) {
    return new EventsEnsureAllRequest(
        this, overrides(), byUserId, Objects.requireNonNull(webhookId, "webhookId"));
  }

  /**
   * Gives a user's credentials from their id, in place of the client's {@code accounts()}. If it
   * throws or gives null, that user fails.
   */
  @CheckReturnValue
  public EventsEnsureAllRequest userCredentials(Function<String, Credentials> byUserId) {
    return new EventsEnsureAllRequest(
        this, overrides(), Objects.requireNonNull(byUserId, "byUserId"), webhookId);
  }

  @Override
  protected EventsEnsureAllRequest copy(CallOptions overrides) {
    return new EventsEnsureAllRequest(this, overrides, byUserId, webhookId);
  }

  @Override
  protected Step<EventsEnsureAllResult> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), byUserId);
    ActivitySubscriber subscriber = new ActivitySubscriber(run.transport(), callers, null);
    if (userIds.size() > 1 && callers.hasAppToken()) {
      subscriber.listAll();
    }
    List<ActivitySubscription> subscriptions = new ArrayList<>();
    Map<String, XException> failures = new LinkedHashMap<>();
    for (String userId : userIds) {
      try {
        for (WantedSubscription one : WantedSubscription.of(userId, kinds)) {
          subscriptions.add(subscriber.ensure(one, webhookId));
        }
      } catch (XException e) {
        XException reason = WebhookRefusedException.explain(e);
        switch (reason.failureKind()) {
          case ACCOUNT, REQUEST -> failures.put(userId, reason);
          default -> throw reason;
        }
      }
    }
    return Step.done(new EventsEnsureAllResult(subscriptions, failures));
  }
}
