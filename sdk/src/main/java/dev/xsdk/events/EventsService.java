package dev.xsdk.events;

import dev.xsdk.accounts.internal.AccountTokens;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.internal.events.DeliverySpend;
import dev.xsdk.v2.model.ActivityKind;
import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Subscribes to X Activity events and receives them. {@link WebhooksService#ensure} does the
 * subscribing for a webhook.
 *
 * <pre>{@code
 * XReceiver receiver = client.events().receiver()
 *     .streamOnly()
 *     .onMention(mention -> System.out.println(mention.tweet().text()))
 *     .build();
 * client.events().ensure(userId, EventFamily.MENTIONS).execute();
 * client.streams().activity().listen(receiver).await();
 * }</pre>
 *
 * @since 1.1.0
 */
public final class EventsService {
  private final Transport transport;
  private final SeenEvents seen;
  private final @Nullable AccountTokens accounts;
  private final @Nullable Function<String, Credentials> byUserId;

  /** For the SDK's own client. */
  public EventsService(Transport transport, SeenEvents seen) {
    this(transport, seen, null);
  }

  /**
   * For the SDK's own client.
   *
   * @since 1.2.0
   */
  public EventsService(Transport transport, SeenEvents seen, @Nullable AccountTokens accounts) {
    this.accounts = accounts;
    this.byUserId = accounts == null ? null : accounts::credentials;
    this.transport = transport;
    this.seen = seen;
  }

  /**
   * Starts a receiver that uses this client's clock and its store of seen events. An event is
   * therefore handled once among all the receivers that share the store.
   *
   * <p>It adds each webhook delivery that X bills to the client's spend, whether or not a handler
   * takes it. A budget cannot stop deliveries, but they use it up.
   *
   * <p>If the client has {@code accounts()}, a {@link RevokeEvent} signs its account out before
   * your handlers run, unless the user has signed in again since.
   */
  public XReceiver.Builder receiver() {
    XReceiver.Builder builder =
        new XReceiver.Builder(new DeliverySpend(transport)::add)
            .time(transport.time())
            .seenEvents(seen);
    AccountTokens tokens = accounts;
    return tokens == null ? builder : builder.onRevoke(event -> tokens.revoked(event.userId()));
  }

  /**
   * Prepares to make sure that the activity stream carries these events of a user.
   *
   * @throws IllegalArgumentException if {@code userId} is not a numeric id
   */
  @CheckReturnValue
  public EventsEnsureRequest ensure(String userId, EventFamily family, EventFamily... more) {
    return new EventsEnsureRequest(
        transport,
        Set.of(IdFormat.USER_ID.require("userId", userId)),
        EventFamily.kindsOf(family, more),
        byUserId);
  }

  /**
   * As {@link #ensure}, for many users with one listing. A user who cannot be subscribed is logged,
   * or given to {@link EventsEnsureRequest#onFailure}, and stops no other.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EventsEnsureRequest ensureAll(
      Collection<String> userIds, EventFamily family, EventFamily... more) {
    return new EventsEnsureRequest(
            transport, checked(userIds), EventFamily.kindsOf(family, more), byUserId)
        .onFailure(
            (id, why) ->
                AccountTokens.LOG.log(
                    Level.WARNING, "User " + id + " is not subscribed: " + why.getMessage()));
  }

  /**
   * Prepares to end a user's subscriptions to these events, or all of them if none are named.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EventsRemoveRequest remove(String userId, EventFamily... families) {
    return removeAll(Collections.singleton(userId), families);
  }

  /**
   * As {@link #remove}, for many users with one listing.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EventsRemoveRequest removeAll(Collection<String> userIds, EventFamily... families) {
    List<ActivityKind> kinds =
        Arguments.list("families", families).stream()
            .flatMap(family -> family.kinds().stream())
            .toList();
    return new EventsRemoveRequest(transport, checked(userIds), kinds, byUserId);
  }

  /** Prepares to give each of the app's Account Activity users the same events by X Activity. */
  @CheckReturnValue
  public EventsMigrateRequest migrate() {
    return new EventsMigrateRequest(transport, byUserId);
  }

  private static Set<String> checked(Collection<String> userIds) {
    return userIds.stream()
        .map(id -> IdFormat.USER_ID.require("userIds", id))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
