package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.v2.ActivitySubscriptionsRequest;
import dev.xsdk.v2.model.ActivityDeletion;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Ends users' X Activity subscriptions, wherever they deliver. */
public record SubscriptionRemover(SubscriptionCallers callers) {

  /** Gives those that it ended. No kinds means every kind. */
  public List<ActivitySubscription> remove(Set<String> userIds, List<ActivityKind> kinds) {
    if (callers.hasAppToken() && !userIds.isEmpty()) {
      return endTogether(find(callers.asApp(), userIds, kinds));
    }
    List<ActivitySubscription> ended = new ArrayList<>();
    for (String userId : userIds) {
      CallOptions user = callers.managing(userId);
      for (ActivitySubscription one : find(user, Set.of(userId), kinds)) {
        user.applyTo(callers.activity.unsubscribe(one.subscriptionId())).execute();
        ended.add(one);
      }
    }
    return List.copyOf(ended);
  }

  private List<ActivitySubscription> find(
      CallOptions caller, Set<String> userIds, List<ActivityKind> kinds) {
    ActivitySubscriptionsRequest all = callers.activity.subscriptions();
    return caller
        .applyTo(userIds.size() == 1 ? all.userId(userIds.iterator().next()) : all)
        .stream()
        .filter(one -> userIds.contains(ActivitySubscriber.userOf(one)))
        .filter(one -> kinds.isEmpty() || one.eventType().filter(kinds::contains).isPresent())
        .toList();
  }

  /** X takes 100 ids a call, and only from the app. */
  private List<ActivitySubscription> endTogether(List<ActivitySubscription> found) {
    if (found.isEmpty()) {
      return found;
    }
    List<String> ids = found.stream().map(ActivitySubscription::subscriptionId).toList();
    Set<String> ended =
        callers.asApp().applyTo(callers.activity.unsubscribeMany(ids)).execute().data().stream()
            .filter(outcome -> outcome.deleted().orElse(true))
            .map(ActivityDeletion::subscriptionId)
            .collect(Collectors.toSet());
    return found.stream().filter(one -> ended.contains(one.subscriptionId())).toList();
  }
}
