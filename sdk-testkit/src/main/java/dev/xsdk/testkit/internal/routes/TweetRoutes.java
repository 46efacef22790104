package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.obj;
import static dev.xsdk.testkit.internal.wire.ReplyJson.strings;
import static dev.xsdk.testkit.internal.wire.ReplyJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.Posts;
import dev.xsdk.testkit.internal.state.TweetDraft;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reading, posting, deleting, editing, hiding, liking and retweeting tweets. */
final class TweetRoutes {
  private static final int MAX_PREMIUM_WEIGHT = 25_000;

  private final FakeState state;
  private final Lookups find;

  TweetRoutes(FakeState state) {
    this.state = state;
    this.find = new Lookups(state);
  }

  void register(Router router) {
    router.on("tweets.get", v -> find.one(v, find.tweet(v), ReplyBuilder::tweet));
    router.on(
        "tweets.lookup",
        v -> find.batch(v, "tweet", "ids", state.posts::find, ReplyBuilder::tweet));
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
        v -> Reply.data("retweeted", true, "rest_id", state.posts.retweet(v.self(), target(v)).id));
    router.on("tweets.unretweet", this::unretweet);
    router.on("tweets.hideReply", this::hide);
    router.on("tweets.unhideReply", this::hide);
    router.on("usage.tweets", v -> usage());
  }

  private Reply usage() {
    return Reply.data(
        "project_id",
        FakeState.APP_ID,
        "project_usage",
        Long.toString(state.tweetsRead),
        "project_cap",
        "3000000",
        "cap_reset_day",
        1);
  }

  private Reply post(RoutedRequest routed) {
    JsonObject body = routed.body();
    TweetDraft draft = new TweetDraft(routed.user(), text(body, "text"));
    draft.replyTo = referenced(routed, body.object("reply"), "in_reply_to_tweet_id", "reply to");
    draft.replaces = referenced(routed, body.object("edit_options"), "previous_post_id", "edit");
    draft.quote = referenced(routed, body, "quote_tweet_id", "quote");
    draft.mediaKeys =
        state.uploads.attach(routed.user(), strings(body.object("media"), "media_ids"), false);
    draft.pollOptions = strings(body.object("poll"), "options");
    draft.pollMinutes = body.object("poll").integer("duration_minutes").orElse(0L);
    draft.replySettings = body.string("reply_settings").orElse(null);
    draft.placeId = body.object("geo").string("place_id").orElse(null);
    if (draft.text.isBlank() && draft.mediaKeys.isEmpty()) {
      throw ErrorReplyException.invalid(
          "text", draft.text, "Please include either text or media in your Tweet.");
    }
    if (body.containsKey("poll")
        && (draft.pollOptions.size() < 2
            || draft.pollMinutes == 0
            || draft.quote != null
            || !draft.mediaKeys.isEmpty())) {
      throw ErrorReplyException.invalid(
          "poll",
          "",
          "A poll needs 2 to 4 options and a duration, and excludes media and a quote.");
    }
    if (draft.replyTo != null && !mayReply(draft.author, draft.replyTo)) {
      throw ErrorReplyException.forbidden(
          "The Tweet author has restricted who can reply to this Tweet.");
    }
    if (Posts.weight(draft.text)
        > (draft.author.hasPremium() ? MAX_PREMIUM_WEIGHT : Posts.MAX_WEIGHT)) {
      throw ErrorReplyException.forbidden("Your Tweet text is too long.");
    }
    if (state.posts.repeats(draft)) {
      throw ErrorReplyException.forbidden(
          "You are not allowed to create a Tweet with duplicate content.");
    }
    Post post = state.posts.publish(draft);
    return Reply.json(
        201,
        obj(
            "data",
            obj(
                "edit_history_tweet_ids", post.versionIds(),
                "id", post.id,
                "text", post.content.get("text"))));
  }

  /** The first tweet of a conversation says who may reply. Those whom it mentions always may. */
  private boolean mayReply(Account user, Post parent) {
    Post root = Objects.requireNonNullElse(state.posts.find(parent.conversationId()), parent);
    if (state.posts.author(parent).filter(author -> author.blocked.contains(user.id)).isPresent()) {
      return false;
    }
    if (root.authorId.equals(user.id) || root.mentions(user)) {
      return true;
    }
    return switch (text(root.content, "reply_settings")) {
      case "mentionedUsers", "subscribers" -> false;
      case "following" -> user.followers.contains(root.authorId);
      default -> true;
    };
  }

  private Reply hide(RoutedRequest routed) {
    boolean hidden =
        routed
            .body()
            .bool("hidden")
            .orElseThrow(
                () -> ErrorReplyException.invalid("hidden", "", "`hidden` must be true or false"));
    Post reply = find.targetTweet("id", routed.id(0));
    Post root = state.posts.find(reply.conversationId());
    if (root == null || root.equals(reply) || !root.authorId.equals(routed.user().id)) {
      throw ErrorReplyException.forbidden(
          "You can only hide replies in a conversation that you started.");
    }
    return Reply.data("hidden", hidden);
  }

  private @Nullable Post referenced(
      RoutedRequest routed, JsonObject holder, String key, String verb) {
    if (!holder.containsKey(key)) {
      return null;
    }
    Post post = state.posts.find(text(holder, key));
    if (post == null || !state.posts.isVisible(post, routed.user())) {
      throw ErrorReplyException.forbidden(
          "You attempted to " + verb + " a Tweet that is deleted or not visible to you.");
    }
    return post;
  }

  private Reply delete(RoutedRequest routed) {
    Post post = state.posts.find(routed.id(0));
    if (post != null) {
      if (!post.authorId.equals(routed.user().id)) {
        throw ErrorReplyException.forbidden(
            "You are not allowed to delete a Tweet of another user.");
      }
      state.posts.delete(post);
    }
    return Reply.data("deleted", post != null);
  }

  private Predicate<Post> referring(RoutedRequest routed, String type) {
    String id = find.tweet(routed).id;
    return post -> post.refersTo(type, id);
  }

  private Reply retweetedBy(RoutedRequest routed) {
    return find.users(
        routed,
        state
            .posts
            .all()
            .filter(referring(routed, "retweeted"))
            .map(post -> post.authorId)
            .toList());
  }

  private Reply likedBy(RoutedRequest routed) {
    String id = find.tweet(routed).id;
    return find.users(
        routed,
        state.accounts.values().stream()
            .filter(user -> user.likes.contains(id))
            .map(user -> user.id)
            .toList());
  }

  private Post target(RoutedRequest routed) {
    return find.targetTweet("tweet_id", routed.required("tweet_id"));
  }

  private Reply like(Account account, Post post, boolean liked) {
    state.posts.like(account, post, liked);
    return Reply.data("liked", liked);
  }

  private Reply unretweet(RoutedRequest routed) {
    state.posts.retweetOf(routed.self(), routed.id(1)).ifPresent(state.posts::delete);
    return Reply.data("retweeted", false);
  }
}
