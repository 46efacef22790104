package dev.xsdk.events;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.internal.subscriptions.ActivitySubscriber;
import dev.xsdk.internal.subscriptions.SubscriptionCallers;
import dev.xsdk.internal.subscriptions.WantedSubscription;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.model.AccountSubscription;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.Webhook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A move from Account Activity to X Activity. Each user whom one of the app's webhooks is
 * subscribed to gets X Activity subscriptions on the same webhook. It is immutable.
 *
 * <pre>{@code
 * EventsMigrateRequest move = client.events().migrate().userCredentials(id -> flow.credentials(tokenStore, id));
 * System.out.println(move.dryRun(true).execute());
 * EventsMigrateResult result = move.execute();
 * }</pre>
 *
 * <p>It needs the app's bearer token. If the subscriptions would not fit the plan's limit, it
 * changes nothing and throws {@link WebhookRefusedException}. A user who cannot be moved is listed
 * in the result, and keeps Account Activity. It makes only what is missing, so running it again
 * goes on from there. An async run keeps one thread until it ends.
 *
 * @since 1.1.0
 */
@SuppressWarnings("deprecation") // Account Activity is what it moves away from.
public final class EventsMigrateRequest
    extends MultiStepRequest<EventsMigrateRequest, EventsMigrateResult> {
  private static final int SELF_SERVE_LIMIT = 1500;

  private final V2Services api;
  private List<ActivityKind> kinds =
      Stream.of(EventFamily.values())
          .filter(family -> family != EventFamily.LEGACY_MESSAGES)
          .flatMap(family -> family.kinds().stream())
          .toList();
  private @Nullable Function<String, Credentials> byUserId;
  private int limit = SELF_SERVE_LIMIT;
  private boolean dryRun;
  private boolean endsOld;

  EventsMigrateRequest(Transport transport, @Nullable Function<String, Credentials> accounts) {
    super("events.migrate", transport);
    this.api = new V2Services(transport) {};
    this.byUserId = accounts;
  }

  /**
   * The events that each user gets, in place of the default. That is all that Account Activity
   * delivers, with Chat in place of {@link EventFamily#LEGACY_MESSAGES}: 15 subscriptions a user.
   */
  @CheckReturnValue
  public EventsMigrateRequest families(EventFamily family, EventFamily... more) {
    return copyWith(next -> next.kinds = EventFamily.kindsOf(family, more));
  }

  /**
   * Gives a user's credentials from their id, since X wants those for private events. If it throws
   * or gives null, that user fails. By default those of the client's {@code accounts()} are used,
   * or else its own.
   */
  @CheckReturnValue
  public EventsMigrateRequest userCredentials(Function<String, Credentials> byUserId) {
    return copyWith(next -> next.byUserId = Objects.requireNonNull(byUserId, "byUserId"));
  }

  /**
   * How many subscriptions the app's plan allows, which X's API does not tell. The default is
   * self-serve's 1,500. Enterprise allows 75,000, and Partner 150,000.
   */
  @CheckReturnValue
  public EventsMigrateRequest subscriptionLimit(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("subscriptionLimit must be at least 1, not " + limit);
    }
    return copyWith(next -> next.limit = limit);
  }

  /** Changes nothing: only counts the subscriptions against the limit. */
  @CheckReturnValue
  public EventsMigrateRequest dryRun(boolean dryRun) {
    return copyWith(next -> next.dryRun = dryRun);
  }

  /**
   * Also ends each user's Account Activity subscription, once all of their new ones exist. By
   * default both stay on, so that you can check the new deliveries first.
   */
  @CheckReturnValue
  public EventsMigrateRequest endAccountActivity(boolean end) {
    return copyWith(next -> next.endsOld = end);
  }

  @Override
  protected Step<EventsMigrateResult> steps(StepRunner run) {
    SubscriptionCallers callers = new SubscriptionCallers(run.transport(), overrides(), byUserId);
    ActivitySubscriber subscriber = new ActivitySubscriber(callers, null);
    Map<String, List<String>> webhooksByUser = oldSubscriptions(run.transport(), callers.asApp());
    List<String> users = List.copyOf(webhooksByUser.keySet());
    int existing = subscriber.listAll().size();
    int needed = 0;
    for (Map.Entry<String, List<String>> user : webhooksByUser.entrySet()) {
      for (String webhookId : user.getValue()) {
        for (WantedSubscription one : WantedSubscription.of(user.getKey(), kinds)) {
          needed += subscriber.isMissing(one, webhookId) ? 1 : 0;
        }
      }
    }
    EventsMigrateResult plan = new EventsMigrateResult(users, existing, needed, limit, null);
    if (dryRun) {
      return Step.done(plan);
    }
    if (!plan.fits()) {
      throw WebhookRefusedException.overLimit(
          "Nothing was moved: "
              + plan
              + ". Choose fewer events with families(...), or give your plan's limit to"
              + " subscriptionLimit(n).");
    }
    return Step.done(
        new EventsMigrateResult(
            users, existing, needed, limit, moveAll(subscriber, webhooksByUser)));
  }

  private Map<String, List<String>> oldSubscriptions(Transport transport, CallOptions app) {
    Map<String, List<String>> webhooksByUser = new LinkedHashMap<>();
    for (Webhook webhook : app.applyTo(new WebhooksService(transport).list()).execute().data()) {
      var listing = app.applyTo(api.accountActivity().subscriptions(webhook.id()));
      for (AccountSubscription old : listing.execute().data().subscriptions()) {
        webhooksByUser.computeIfAbsent(old.userId(), id -> new ArrayList<>()).add(webhook.id());
      }
    }
    return webhooksByUser;
  }

  /**
   * Gives the failures. One that is not the user's own would affect the others too, so it ends the
   * run.
   */
  private Map<String, XException> moveAll(
      ActivitySubscriber subscriber, Map<String, List<String>> webhooksByUser) {
    Map<String, XException> failures = new LinkedHashMap<>();
    XException stop = null;
    for (Map.Entry<String, List<String>> user : webhooksByUser.entrySet()) {
      if (stop != null) {
        failures.put(user.getKey(), stop);
        continue;
      }
      try {
        move(subscriber, user.getKey(), user.getValue());
      } catch (CallCancelledException e) {
        throw e;
      } catch (XException e) {
        XException reason = WebhookRefusedException.explain(e);
        failures.put(user.getKey(), reason);
        stop = concernsOneUser(reason) ? null : reason;
      }
    }
    return failures;
  }

  private static boolean concernsOneUser(XException failure) {
    if (failure instanceof WebhookRefusedException refused) {
      return !refused.reason().equals(WebhookRefusedException.SUBSCRIPTION_LIMIT);
    }
    return ActivitySubscriber.concernsOneUser(failure);
  }

  private void move(ActivitySubscriber subscriber, String userId, List<String> webhookIds) {
    for (String webhookId : webhookIds) {
      for (WantedSubscription one : WantedSubscription.of(userId, kinds)) {
        subscriber.ensure(one, webhookId);
      }
      if (endsOld) {
        overrides().applyTo(api.accountActivity().unsubscribe(webhookId, userId)).execute();
      }
    }
  }
}
