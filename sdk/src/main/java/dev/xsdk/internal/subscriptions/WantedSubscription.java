package dev.xsdk.internal.subscriptions;

import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ActivitySubscription;
import dev.xsdk.v2.model.SubscriptionFilter;
import java.util.List;
import java.util.Objects;

/** One event type and filter that the app should be subscribed to. */
public record WantedSubscription(ActivityKind kind, SubscriptionFilter filter) {
  /** Types that X gives only to a token of the user whom they concern, by their first words. */
  private static final List<String> PRIVATE =
      List.of(
          "post.mention.",
          "post.reply.",
          "post.quote.",
          "post.repost.",
          "like.",
          "chat.",
          "dm.",
          "mute.",
          "block.",
          "subscriptions.",
          "broadcast.chat");

  public WantedSubscription {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(filter, "filter");
  }

  public static List<WantedSubscription> of(String userId, List<ActivityKind> kinds) {
    SubscriptionFilter filter =
        SubscriptionFilter.builder().userId(IdFormat.USER_ID.require("userId", userId)).build();
    return kinds.stream().map(kind -> new WantedSubscription(kind, filter)).toList();
  }

  boolean isPrivate() {
    return PRIVATE.stream().anyMatch(kind.value()::startsWith);
  }

  /** Whether a subscription takes the same events, wherever it delivers them. */
  boolean matches(ActivitySubscription one) {
    SubscriptionFilter has = one.filter().orElse(SubscriptionFilter.builder().build());
    return one.eventType().map(WantedSubscription::name).orElse("").equals(name(kind))
        && has.userId().equals(filter.userId())
        && has.keyword().equals(filter.keyword())
        && has.direction().equals(filter.direction())
        && has.qualifiers().equals(filter.qualifiers());
  }

  /** X takes the older name of this type, and lists it under the newer. */
  private static String name(ActivityKind kind) {
    return kind.value().replace("chat.conversation_join", "chat.conversation.join");
  }
}
