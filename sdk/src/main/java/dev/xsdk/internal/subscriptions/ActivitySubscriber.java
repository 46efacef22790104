package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.v2.ActivityService;
import dev.xsdk.v2.ActivitySubscribeRequest;
import dev.xsdk.v2.ActivitySubscriptionsRequest;
import dev.xsdk.v2.model.ActivitySubscription;
import dev.xsdk.v2.model.SubscriptionFilter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Creates and renews X Activity subscriptions during one run. It ends none, and shortens none. */
public final class ActivitySubscriber {
  private static final String EVERYONE = "";

  /** After this many listings of one user each, a run lists all users at once. */
  private static final int MAX_SINGLE_LISTINGS = 5;

  private final ActivityService activity;
  private final SubscriptionCallers callers;
  private final @Nullable Instant until;
  private final Map<String, List<ActivitySubscription>> listed = new HashMap<>();
  private final Set<String> staleUsers = new HashSet<>();

  /** With a null {@code until}, subscriptions are made to last until someone ends them. */
  public ActivitySubscriber(SubscriptionCallers callers, @Nullable Instant until) {
    Instant now = callers.transport.time().now();
    if (until != null && !until.truncatedTo(ChronoUnit.SECONDS).isAfter(now)) {
      throw new IllegalArgumentException(
          "expiresAt must be in the future, but it is " + until + " and the time is " + now + ".");
    }

    this.activity = callers.activity;
    this.callers = callers;
    this.until = until == null ? null : until.truncatedTo(ChronoUnit.SECONDS);
  }

  /** Lists all of the app's subscriptions that have not expired, once for the whole run. */
  public List<ActivitySubscription> listAll() {
    listed.clear();
    List<ActivitySubscription> all = live(callers.asApp(), activity.subscriptions());
    all.forEach(one -> listed.computeIfAbsent(userOf(one), user -> new ArrayList<>()).add(one));
    listed.put(EVERYONE, all);
    return all;
  }

  /** Whether {@link #ensure} would add one to the app's count. */
  public boolean isMissing(WantedSubscription wanted, @Nullable String webhookId) {
    return find(wanted, webhookId).isEmpty();
  }

  /** With no webhook, any subscription that exists is enough. */
  public ActivitySubscription ensure(WantedSubscription wanted, @Nullable String webhookId) {
    return FindOrCreate.run(
        () ->
            find(wanted, webhookId).filter(one -> lastsLongEnough(one) && delivers(one, webhookId)),
        () -> {
          try {
            return create(wanted, webhookId);
          } catch (RuntimeException e) {
            // The next search must list again, since the call may have taken effect.
            markStale(wanted);
            throw e;
          }
        });
  }

  private ActivitySubscription create(WantedSubscription wanted, @Nullable String webhookId) {
    Optional<ActivitySubscription> old = find(wanted, webhookId);
    if (old.isPresent() && webhookId != null && !delivers(old.get(), webhookId)) {
      var update = activity.update(old.get().subscriptionId()).webhookId(webhookId);
      update = old.get().tag().map(update::tag).orElse(update);
      ActivitySubscription moved =
          callers.managing(userOf(old.get())).applyTo(update).execute().data().subscription();
      // Otherwise the user's next webhook would take this one's subscription.
      markStale(wanted);
      if (lastsLongEnough(old.get())) {
        return moved;
      }
    }
    SubscriptionFilter filter = wanted.filter();
    ActivitySubscribeRequest request = activity.subscribe(wanted.kind());
    request = filter.userId().map(request::userId).orElse(request);
    request = filter.keyword().map(request::keyword).orElse(request);
    request = filter.direction().map(request::direction).orElse(request);
    request = filter.qualifiers().isEmpty() ? request : request.qualifiers(filter.qualifiers());
    // A renewal must keep what someone else gave the subscription.
    request = old.flatMap(ActivitySubscription::tag).map(request::tag).orElse(request);
    request = old.flatMap(ActivitySubscription::webhookId).map(request::webhookId).orElse(request);
    request = webhookId == null ? request : request.webhookId(webhookId);
    request = until == null ? request : request.expiresAt(until);
    ActivitySubscribeRequest ready = request;
    return callers.subscribe(
        wanted, caller -> caller.applyTo(ready).execute().data().subscription());
  }

  /** The one that delivers to this webhook, or else one that has none and can be given it. */
  private Optional<ActivitySubscription> find(
      WantedSubscription wanted, @Nullable String webhookId) {
    return known(wanted.filter().userId().orElse(EVERYONE)).stream()
        .filter(
            one -> wanted.matches(one) && (delivers(one, webhookId) || one.webhookId().isEmpty()))
        .max(
            Comparator.comparing((ActivitySubscription one) -> delivers(one, webhookId))
                .thenComparing(this::lastsLongEnough));
  }

  private static boolean delivers(ActivitySubscription one, @Nullable String webhookId) {
    return webhookId == null || one.webhookId().equals(Optional.of(webhookId));
  }

  private boolean lastsLongEnough(ActivitySubscription one) {
    return one.expiresAt().map(end -> until != null && !end.isBefore(until)).orElse(true);
  }

  private List<ActivitySubscription> known(String userId) {
    if (staleUsers.remove(userId)
        || !(listed.containsKey(userId) || listed.containsKey(EVERYONE))) {
      if (userId.equals(EVERYONE)
          || (listed.size() >= MAX_SINGLE_LISTINGS
              && !listed.containsKey(EVERYONE)
              && callers.hasAppToken())) {
        listAll();
      } else {
        listed.put(userId, listFor(userId));
      }
    }
    return listed.getOrDefault(userId, List.of());
  }

  private void markStale(WantedSubscription wanted) {
    staleUsers.add(wanted.filter().userId().orElse(EVERYONE));
  }

  private List<ActivitySubscription> listFor(String userId) {
    CallOptions caller = callers.managing(userId);
    try {
      return live(caller, activity.subscriptions().userId(userId));
    } catch (BadRequestException | ForbiddenException notThisUsersToken) {
      try {
        return live(caller, activity.subscriptions());
      } catch (ForbiddenException lacksTheScope) {
        if (lacksTheScope.isRetryable()) {
          throw lacksTheScope;
        }
        // Listing takes like.read, which most bots lack. Creating one again only renews it.
        return List.of();
      }
    }
  }

  private List<ActivitySubscription> live(
      CallOptions caller, ActivitySubscriptionsRequest request) {
    Instant now = callers.transport.time().now();
    return caller.applyTo(request).stream()
        .filter(one -> one.expiresAt().map(now::isBefore).orElse(true))
        .toList();
  }

  /** Whether other users' subscriptions may still work after this failure. */
  public static boolean concernsOneUser(XException failure) {
    return failure.failureKind() == FailureKind.ACCOUNT
        || failure.failureKind() == FailureKind.REQUEST;
  }

  static String userOf(ActivitySubscription one) {
    return one.filter().flatMap(SubscriptionFilter::userId).orElse(EVERYONE);
  }
}
