package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Legacy;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;

/** Users, their timelines, follows and mutes. */
final class UserRoutes {
  private final World world;
  private final Lookups find;

  UserRoutes(World world) {
    this.world = world;
    this.find = new Lookups(world);
  }

  void register(Router router) {
    router.on("users.get", v -> find.one(v, find.user(v), Projection::user));
    router.on("users.me", v -> find.one(v, v.user(), Projection::user));
    router.on("users.byUsername", v -> find.one(v, named(v.path(0)), Projection::user));
    router.on(
        "users.lookup", v -> find.batch(v, "user", "ids", world.accounts::get, Projection::user));
    router.on(
        "users.byUsernames",
        v ->
            find.batch(
                v,
                "user",
                "usernames",
                name -> world.named(checkName("usernames", name)),
                Projection::user));
    router.on("users.followers", v -> find.users(v, Slice.reversed(find.user(v).followers)));
    router.on("users.following", v -> find.users(v, Slice.reversed(find.user(v).following)));
    router.on("users.muted", v -> find.users(v, Slice.reversed(v.self().muted)));
    router.on("users.follow", v -> follow(v, v.required("target_user_id"), true));
    router.on("users.unfollow", v -> follow(v, v.id(1), false));
    router.on("users.mute", v -> mute(v, v.required("target_user_id"), true));
    router.on("users.unmute", v -> mute(v, v.id(1), false));
    router.on("users.tweets", this::tweets);
    router.on("users.mentions", this::mentions);
    router.on("users.homeTimeline", this::home);
    router.on("users.likedTweets", v -> find.tweets(v, find.user(v).likes));
    router.on("v1.account.verifyCredentials", v -> Reply.json(200, Legacy.user(v.user())));
  }

  private Account named(String username) {
    return Lookups.found(
        world.named(checkName("username", username)),
        () -> Refusal.missing("user", "username", username));
  }

  private static String checkName(String parameter, String name) {
    if (!name.matches("\\w{1,15}")) {
      throw Refusal.invalid(
          parameter,
          name,
          "The `%s` query parameter value [%s] does not match ^[A-Za-z0-9_]{1,15}$"
              .formatted(parameter, name));
    }
    return name;
  }

  private Reply follow(Visit visit, String id, boolean following) {
    world.follow(visit.self(), other(visit, id), following);
    return Reply.data("following", following, "pending_follow", following ? false : null);
  }

  private Reply mute(Visit visit, String id, boolean muting) {
    Account target = other(visit, id);
    if (World.toggle(visit.self().muted, id, muting)) {
      world.hooks.related("mute_events", muting ? "mute" : "unmute", visit.user(), target);
    }
    return Reply.data("muting", muting);
  }

  private Account other(Visit visit, String id) {
    if (id.equals(visit.user().id)) {
      throw Refusal.invalid("target_user_id", id, "You cannot follow or mute yourself.");
    }
    return find.targetUser("target_user_id", id);
  }

  private Reply tweets(Visit visit) {
    String id = find.user(visit).id;
    return find.timeline(visit, post -> post.authorId.equals(id));
  }

  private Reply mentions(Visit visit) {
    Account user = find.user(visit);
    return find.timeline(
        visit,
        post ->
            post.reference("retweeted").isEmpty()
                && (post.mentions(user)
                    || (user.id.equals(post.content.get("in_reply_to_user_id"))
                        && !post.authorId.equals(user.id))));
  }

  private Reply home(Visit visit) {
    Account user = visit.self();
    return find.timeline(
        visit,
        post ->
            (post.authorId.equals(user.id) || user.following.contains(post.authorId))
                && !user.muted.contains(post.authorId));
  }
}
