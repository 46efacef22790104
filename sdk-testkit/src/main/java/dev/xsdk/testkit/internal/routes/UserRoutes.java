package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.V1Json;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Users, their timelines, follows, mutes and blocks. */
final class UserRoutes extends Routes {
  private static final Instant FIRST_TIMELINE_DAY = Instant.parse("2010-11-06T00:00:00Z");

  UserRoutes(Router router) {
    super(router);

    on("users.get", r -> find.one(r, find.user(r), ResponseBuilder::user));
    on("users.me", r -> find.one(r, r.user(), ResponseBuilder::user));
    on("users.byUsername", r -> find.one(r, named(r.path(0)), ResponseBuilder::user));
    on(
        "users.lookup",
        r -> find.batch(r, "user", "ids", state.accounts::get, ResponseBuilder::user));
    on("users.byUsernames", this::byUsernames);
    on("users.followers", r -> find.users(r, find.readableUser(r).followers));
    on("users.following", r -> find.users(r, find.readableUser(r).following));
    on("users.search", this::search);
    on("users.myFollowers", r -> find.users(r, r.user().followers));
    on("users.myFollowing", r -> find.users(r, r.user().following));
    on("users.blocked", r -> find.users(r, r.self().blocked));
    on("users.block", r -> block(r, r.required("target_user_id"), true));
    on("users.unblock", r -> block(r, r.id(1), false));
    on("directMessages.block", r -> blockMessages(r, true));
    on("directMessages.unblock", r -> blockMessages(r, false));
    on("users.retweetsOfMe", this::retweetsOfMe);
    on("users.muted", r -> find.users(r, r.self().muted));
    on("users.follow", r -> follow(r, r.required("target_user_id"), true));
    on("users.unfollow", r -> follow(r, r.id(1), false));
    on("users.mute", r -> mute(r, r.required("target_user_id"), true));
    on("users.unmute", r -> mute(r, r.id(1), false));
    on("users.tweets", this::tweets);
    on("users.mentions", this::mentions);
    on("users.homeTimeline", this::home);
    on("users.likedTweets", r -> find.tweets(r, find.readableUser(r).likes));
    on("v1.account.verifyCredentials", r -> Response.json(200, V1Json.user(r.user())));
  }

  private Response byUsernames(RoutedRequest request) {
    Function<String, @Nullable Account> byName = name -> state.named(checkName("usernames", name));
    return find.batch(request, "user", "usernames", byName, ResponseBuilder::user);
  }

  private Account named(String name) {
    return Lookups.existing(state.named(checkName("username", name)), "user", "username", name);
  }

  private static String checkName(String parameter, String name) {
    if (!name.matches("\\w{1,15}")) {
      throw Refusal.badValue(parameter, name, "does not match ^[A-Za-z0-9_]{1,15}$");
    }
    return name;
  }

  private Response follow(RoutedRequest request, String id, boolean following) {
    Account target = other(request, id);
    if (following && target.blocked.contains(request.user().id)) {
      throw Refusal.forbidden("You cannot follow an account that has blocked you.");
    }
    if (following && !target.showsTweetsTo(request.self())) {
      return Response.data("following", false, "pending_follow", true);
    }
    state.follow(request.self(), target, following);
    return Response.data("following", following, "pending_follow", following ? false : null);
  }

  private Response mute(RoutedRequest request, String id, boolean muting) {
    Account target = other(request, id);
    if (FakeState.toggle(request.self().muted, id, muting)) {
      state.hooks.related("mute_events", muting ? "mute" : "unmute", request.user(), target);
    }
    return Response.data("muting", muting);
  }

  private Response block(RoutedRequest request, String id, boolean blocking) {
    Account target = other(request, id);
    if (FakeState.toggle(request.self().blocked, id, blocking)) {
      state.follow(request.user(), target, false);
      state.follow(target, request.user(), false);
      state.hooks.related("block_events", blocking ? "block" : "unblock", request.user(), target);
    }
    return Response.data("blocking", blocking);
  }

  private Response blockMessages(RoutedRequest request, boolean blocked) {
    FakeState.toggle(
        request.user().blockedFromMessaging, other(request, request.id(0)).id, blocked);
    return Response.data("blocked", blocked);
  }

  /** Finds the users whose username, name and description hold every word, an exact name first. */
  private Response search(RoutedRequest request) {
    String query = request.required("query");
    if (!query.matches("[\\p{L}\\p{M}\\p{N} _'.@&\"-]+")) {
      throw Refusal.badValue("query", query, "is not valid");
    }
    String plain = query.replaceAll("[@\"]", "").strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(plain.split(" +", -1));
    return find.users(
        request,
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

  private Response retweetsOfMe(RoutedRequest request) {
    return find.timeline(request, post -> post.isBy(request.user()) && post.isRetweeted());
  }

  private Response timeline(RoutedRequest request, Predicate<Post> test) {
    TimeBounds.checkTimesFrom(request, FIRST_TIMELINE_DAY);
    return find.timeline(request, test);
  }

  private Account other(RoutedRequest request, String id) {
    if (id.equals(request.user().id)) {
      throw Refusal.invalid("target_user_id", id, "You cannot follow, mute or block yourself.");
    }
    return find.targetUser("target_user_id", id);
  }

  private Response tweets(RoutedRequest request) {
    String id = find.readableUser(request).id;
    return timeline(request, post -> post.authorId.equals(id));
  }

  private Response mentions(RoutedRequest request) {
    Account user = find.user(request);
    return timeline(
        request,
        post ->
            !post.isRetweet()
                && (post.mentions(user)
                    || (user.id.equals(post.addresseeId()) && !post.isBy(user))));
  }

  private Response home(RoutedRequest request) {
    Account user = request.self();
    return timeline(
        request,
        post ->
            (post.isBy(user) || user.following.contains(post.authorId))
                && !user.muted.contains(post.authorId));
  }
}
