package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.V1Json;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Users, their timelines, follows, mutes and blocks. */
final class UserRoutes {
  private static final Instant FIRST_TIMELINE_DAY = Instant.parse("2010-11-06T00:00:00Z");

  private final FakeState state;
  private final Lookups find;

  UserRoutes(FakeState state) {
    this.state = state;
    this.find = new Lookups(state);
  }

  void register(Router router) {
    router.on("users.get", v -> find.one(v, find.user(v), ReplyBuilder::user));
    router.on("users.me", v -> find.one(v, v.user(), ReplyBuilder::user));
    router.on("users.byUsername", v -> find.one(v, named(v.path(0)), ReplyBuilder::user));
    router.on(
        "users.lookup", v -> find.batch(v, "user", "ids", state.accounts::get, ReplyBuilder::user));
    router.on(
        "users.byUsernames",
        v ->
            find.batch(
                v,
                "user",
                "usernames",
                name -> state.named(checkName("usernames", name)),
                ReplyBuilder::user));
    router.on(
        "users.followers",
        v -> find.users(v, ListingPage.reversed(find.readableUser(v).followers)));
    router.on(
        "users.following",
        v -> find.users(v, ListingPage.reversed(find.readableUser(v).following)));
    router.on("users.search", this::search);
    router.on("users.myFollowers", v -> find.users(v, ListingPage.reversed(v.user().followers)));
    router.on("users.myFollowing", v -> find.users(v, ListingPage.reversed(v.user().following)));
    router.on("users.blocked", v -> find.users(v, ListingPage.reversed(v.self().blocked)));
    router.on("users.block", v -> block(v, v.required("target_user_id"), true));
    router.on("users.unblock", v -> block(v, v.id(1), false));
    router.on("directMessages.block", v -> blockMessages(v, true));
    router.on("directMessages.unblock", v -> blockMessages(v, false));
    router.on("users.retweetsOfMe", this::retweetsOfMe);
    router.on("users.muted", v -> find.users(v, ListingPage.reversed(v.self().muted)));
    router.on("users.follow", v -> follow(v, v.required("target_user_id"), true));
    router.on("users.unfollow", v -> follow(v, v.id(1), false));
    router.on("users.mute", v -> mute(v, v.required("target_user_id"), true));
    router.on("users.unmute", v -> mute(v, v.id(1), false));
    router.on("users.tweets", this::tweets);
    router.on("users.mentions", this::mentions);
    router.on("users.homeTimeline", this::home);
    router.on("users.likedTweets", v -> find.tweets(v, find.readableUser(v).likes));
    router.on("v1.account.verifyCredentials", v -> Reply.json(200, V1Json.user(v.user())));
  }

  private Account named(String username) {
    return Lookups.found(
        state.named(checkName("username", username)),
        () -> ErrorReplyException.missing("user", "username", username));
  }

  private static String checkName(String parameter, String name) {
    if (!name.matches("\\w{1,15}")) {
      throw ErrorReplyException.invalid(
          parameter,
          name,
          "The `%s` query parameter value [%s] does not match ^[A-Za-z0-9_]{1,15}$"
              .formatted(parameter, name));
    }
    return name;
  }

  private Reply follow(RoutedRequest routed, String id, boolean following) {
    Account target = other(routed, id);
    if (following && target.blocked.contains(routed.user().id)) {
      throw ErrorReplyException.forbidden("You cannot follow an account that has blocked you.");
    }
    if (following && !target.showsTweetsTo(routed.self())) {
      return Reply.data("following", false, "pending_follow", true);
    }
    state.follow(routed.self(), target, following);
    return Reply.data("following", following, "pending_follow", following ? false : null);
  }

  private Reply mute(RoutedRequest routed, String id, boolean muting) {
    Account target = other(routed, id);
    if (FakeState.toggle(routed.self().muted, id, muting)) {
      state.hooks.related("mute_events", muting ? "mute" : "unmute", routed.user(), target);
    }
    return Reply.data("muting", muting);
  }

  private Reply block(RoutedRequest routed, String id, boolean blocking) {
    Account target = other(routed, id);
    if (FakeState.toggle(routed.self().blocked, id, blocking)) {
      state.follow(routed.user(), target, false);
      state.follow(target, routed.user(), false);
      state.hooks.related("block_events", blocking ? "block" : "unblock", routed.user(), target);
    }
    return Reply.data("blocking", blocking);
  }

  private Reply blockMessages(RoutedRequest routed, boolean blocked) {
    FakeState.toggle(routed.user().blockedFromMessaging, other(routed, routed.id(0)).id, blocked);
    return Reply.data("blocked", blocked);
  }

  /** Finds the users whose username, name and description hold every word, an exact name first. */
  private Reply search(RoutedRequest routed) {
    String query = routed.required("query");
    if (!query.matches("[\\p{L}\\p{M}\\p{N} _'.@&\"-]+")) {
      throw ErrorReplyException.invalid(
          "query", query, "The `query` query parameter value [" + query + "] is not valid");
    }
    String plain = query.replaceAll("[@\"]", "").strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(plain.split(" +", -1));
    return find.users(
        routed,
        state.accounts.values().stream()
            .filter(user -> words.stream().allMatch(searchable(user)::contains))
            .sorted(Comparator.comparing(user -> !user.username.equalsIgnoreCase(plain)))
            .map(user -> user.id)
            .toList());
  }

  private static String searchable(Account user) {
    JsonObject profile = user.json();
    return String.join(" ", user.username, text(profile, "name"), text(profile, "description"))
        .toLowerCase(Locale.ROOT);
  }

  private Reply retweetsOfMe(RoutedRequest routed) {
    return find.timeline(
        routed, post -> post.authorId.equals(routed.user().id) && post.isRetweeted());
  }

  private Reply timeline(RoutedRequest routed, Predicate<Post> test) {
    TimeBounds.checkTimesFrom(routed, FIRST_TIMELINE_DAY);
    return find.timeline(routed, test);
  }

  private Account other(RoutedRequest routed, String id) {
    if (id.equals(routed.user().id)) {
      throw ErrorReplyException.invalid(
          "target_user_id", id, "You cannot follow, mute or block yourself.");
    }
    return find.targetUser("target_user_id", id);
  }

  private Reply tweets(RoutedRequest routed) {
    String id = find.readableUser(routed).id;
    return timeline(routed, post -> post.authorId.equals(id));
  }

  private Reply mentions(RoutedRequest routed) {
    Account user = find.user(routed);
    return timeline(
        routed,
        post ->
            post.reference("retweeted").isEmpty()
                && (post.mentions(user)
                    || (user.id.equals(post.content.get("in_reply_to_user_id"))
                        && !post.authorId.equals(user.id))));
  }

  private Reply home(RoutedRequest routed) {
    Account user = routed.self();
    return timeline(
        routed,
        post ->
            (post.authorId.equals(user.id) || user.following.contains(post.authorId))
                && !user.muted.contains(post.authorId));
  }
}
