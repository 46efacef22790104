package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.strings;
import static dev.xsdk.testkit.internal.wire.Shapes.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Draft;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.Posts;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reading, posting, deleting, liking, retweeting and bookmarking tweets. */
final class TweetRoutes {
  private final World world;
  private final Lookups find;

  TweetRoutes(World world) {
    this.world = world;
    this.find = new Lookups(world);
  }

  void register(Router router) {
    router.on("tweets.get", v -> find.one(v, find.tweet(v), Projection::tweet));
    router.on(
        "tweets.lookup", v -> find.batch(v, "tweet", "ids", world.posts::find, Projection::tweet));
    router.on("tweets.post", this::post);
    router.on("tweets.delete", this::delete);
    router.on("tweets.quotes", v -> find.timeline(v, referring(v, "quoted")));
    router.on("tweets.retweets", v -> find.timeline(v, referring(v, "retweeted")));
    router.on("tweets.retweetedBy", this::retweetedBy);
    router.on("tweets.likedBy", this::likedBy);
    router.on("tweets.like", v -> like(v.self(), target(v), true));
    router.on("tweets.unlike", v -> like(v.self(), find.targetTweet("tweet_id", v.id(1)), false));
    router.on(
        "tweets.retweet",
        v -> Reply.data("retweeted", true, "rest_id", world.posts.retweet(v.self(), target(v)).id));
    router.on("tweets.unretweet", this::unretweet);
    router.on("bookmarks.list", v -> find.tweets(v, v.self().bookmarks));
    router.on("bookmarks.add", v -> bookmark(v, target(v).id, true));
    router.on("bookmarks.remove", v -> bookmark(v, v.id(1), false));
  }

  private Reply post(Visit visit) {
    JsonObject body = visit.body();
    if (body.containsKey("edit_options")) {
      throw Refusal.unsupported(
          "FakeX does not edit tweets. Give it a reply: FakeX.stub(\"tweets.post\", model).");
    }
    Draft draft = new Draft(visit.user(), text(body, "text"));
    draft.replyTo = referenced(body.object("reply"), "in_reply_to_tweet_id", "reply to");
    draft.quote = referenced(body, "quote_tweet_id", "quote");
    draft.mediaKeys =
        world.uploads.attach(visit.user(), strings(body.object("media"), "media_ids"), false);
    draft.pollOptions = strings(body.object("poll"), "options");
    draft.pollMinutes = body.object("poll").integer("duration_minutes").orElse(0L);
    draft.replySettings = body.string("reply_settings").orElse(null);
    draft.placeId = body.object("geo").string("place_id").orElse(null);
    if (draft.text.isBlank() && draft.mediaKeys.isEmpty()) {
      throw Refusal.invalid(
          "text", draft.text, "Please include either text or media in your Tweet.");
    }
    if (body.containsKey("poll")
        && (draft.pollOptions.size() < 2
            || draft.pollMinutes == 0
            || draft.quote != null
            || !draft.mediaKeys.isEmpty())) {
      throw Refusal.invalid(
          "poll",
          "",
          "A poll needs 2 to 4 options and a duration, and excludes media and a quote.");
    }
    if (Posts.weight(draft.text) > Posts.MAX_WEIGHT) {
      throw Refusal.forbidden("Your Tweet text is too long.");
    }
    if (world.posts.repeats(draft)) {
      throw Refusal.forbidden("You are not allowed to create a Tweet with duplicate content.");
    }
    Post post = world.posts.publish(draft);
    return Reply.json(
        201,
        obj(
            "data",
            obj(
                "edit_history_tweet_ids",
                List.of(post.id),
                "id",
                post.id,
                "text",
                post.content.get("text"))));
  }

  private @Nullable Post referenced(JsonObject holder, String key, String verb) {
    return holder.containsKey(key)
        ? Lookups.found(
            world.posts.find(text(holder, key)),
            () ->
                Refusal.forbidden(
                    "You attempted to " + verb + " a Tweet that is deleted or not visible to you."))
        : null;
  }

  private Reply delete(Visit visit) {
    Post post = world.posts.find(visit.id(0));
    if (post != null) {
      if (!post.authorId.equals(visit.user().id)) {
        throw Refusal.forbidden("You are not allowed to delete a Tweet of another user.");
      }
      world.posts.delete(post);
    }
    return Reply.data("deleted", post != null);
  }

  private Predicate<Post> referring(Visit visit, String type) {
    String id = find.tweet(visit).id;
    return post -> post.refersTo(type, id);
  }

  private Reply retweetedBy(Visit visit) {
    return find.users(
        visit,
        world
            .posts
            .all()
            .filter(referring(visit, "retweeted"))
            .map(post -> post.authorId)
            .toList());
  }

  private Reply likedBy(Visit visit) {
    String id = find.tweet(visit).id;
    return find.users(
        visit,
        world.accounts.values().stream()
            .filter(user -> user.likes.contains(id))
            .map(user -> user.id)
            .toList());
  }

  private Post target(Visit visit) {
    return find.targetTweet("tweet_id", visit.required("tweet_id"));
  }

  private Reply like(Account account, Post post, boolean liked) {
    world.posts.like(account, post, liked);
    return Reply.data("liked", liked);
  }

  private Reply unretweet(Visit visit) {
    world.posts.retweetOf(visit.self(), visit.id(1)).ifPresent(world.posts::delete);
    return Reply.data("retweeted", false);
  }

  private static Reply bookmark(Visit visit, String id, boolean bookmarked) {
    World.toggle(visit.self().bookmarks, id, bookmarked);
    return Reply.data("bookmarked", bookmarked);
  }
}
