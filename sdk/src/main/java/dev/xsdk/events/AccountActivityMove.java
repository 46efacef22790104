package dev.xsdk.events;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.internal.events.ActivitySubscriber;
import dev.xsdk.internal.events.SubscriptionCallers;
import dev.xsdk.internal.events.WantedSubscription;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.model.AccountSubscription;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.Webhook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an {@link EventsMigrateRequest}. */
@SuppressWarnings("deprecation") // Account Activity is what it moves away from.
final class AccountActivityMove {
  record Settings(
      List<ActivityKind> kinds,
      @Nullable Function<String, Credentials> credentials,
      int limit,
      boolean dryRun,
      boolean endsOld) {}

  private final Transport transport;
  private final V2Services api;
  private final CallOptions options;
  private final Settings settings;
  private final SubscriptionCallers callers;
  private final ActivitySubscriber subscriber;

  AccountActivityMove(Transport transport, CallOptions options, Settings settings) {
    this.transport = transport;
    this.api = new V2Services(transport) {};
    this.options = options;
    this.settings = settings;
    this.callers = new SubscriptionCallers(transport, options, settings.credentials());
    this.subscriber = new ActivitySubscriber(transport, callers, null);
  }

  EventsMigrateResult run() {
    Map<String, List<String>> webhooksByUser = oldSubscriptions();
    int existing = subscriber.listAll().size();
    int needed = 0;
    for (Map.Entry<String, List<String>> user : webhooksByUser.entrySet()) {
      for (String webhookId : user.getValue()) {
        for (WantedSubscription one : WantedSubscription.of(user.getKey(), settings.kinds())) {
          needed += subscriber.isMissing(one, webhookId) ? 1 : 0;
        }
      }
    }
    List<String> users = List.copyOf(webhooksByUser.keySet());
    EventsMigrateResult plan =
        new EventsMigrateResult(users, existing, needed, settings.limit(), null);
    if (settings.dryRun()) {
      return plan;
    }
    if (!plan.fits()) {
      throw WebhookRefusedException.overLimit(
          "Nothing was moved: "
              + plan
              + ". Choose fewer events with families(...), or give your plan's limit to"
              + " subscriptionLimit(n).");
    }
    return new EventsMigrateResult(
        users, existing, needed, settings.limit(), moveAll(webhooksByUser));
  }

  private Map<String, List<String>> oldSubscriptions() {
    Map<String, List<String>> webhooksByUser = new LinkedHashMap<>();
    CallOptions app = callers.asApp();
    for (Webhook webhook : app.applyTo(new WebhooksService(transport).list()).execute().data()) {
      var listing = app.applyTo(api.accountActivity().subscriptions(webhook.id()));
      for (AccountSubscription old : listing.execute().data().subscriptions()) {
        webhooksByUser.computeIfAbsent(old.userId(), id -> new ArrayList<>()).add(webhook.id());
      }
    }
    return webhooksByUser;
  }

  /** Gives the failures. One that is not the user's own would befall the rest, so it stops them. */
  private Map<String, XException> moveAll(Map<String, List<String>> webhooksByUser) {
    Map<String, XException> failures = new LinkedHashMap<>();
    XException stop = null;
    for (Map.Entry<String, List<String>> user : webhooksByUser.entrySet()) {
      if (stop != null) {
        failures.put(user.getKey(), stop);
        continue;
      }
      try {
        move(user.getKey(), user.getValue());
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

  private void move(String userId, List<String> webhookIds) {
    for (String webhookId : webhookIds) {
      for (WantedSubscription one : WantedSubscription.of(userId, settings.kinds())) {
        subscriber.ensure(one, webhookId);
      }
      if (settings.endsOld()) {
        options.applyTo(api.accountActivity().unsubscribe(webhookId, userId)).execute();
      }
    }
  }
}
