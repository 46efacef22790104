package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.Posts;
import dev.xsdk.testkit.internal.state.TweetDraft;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reading, posting, deleting, editing, hiding, liking and retweeting tweets. */
final class TweetRoutes extends Routes {
  private static final int MAX_PREMIUM_WEIGHT = 25_000;

  TweetRoutes(Router router) {
    super(router);

    on("tweets.get", r -> find.one(r, find.tweet(r), ResponseBuilder::tweet));
    on(
        "tweets.lookup",
        r -> find.batch(r, "tweet", "ids", state.posts::find, ResponseBuilder::tweet));
    on("tweets.post", this::post);
    on("tweets.delete", this::delete);
    on("tweets.quotes", r -> find.timeline(r, referring(r, "quoted")));
    on("tweets.retweets", r -> find.timeline(r, referring(r, "retweeted")));
    on("tweets.retweetedBy", this::retweetedBy);
    on("tweets.likedBy", this::likedBy);
    on("tweets.like", r -> like(r.self(), target(r), true));
    on("tweets.unlike", r -> like(r.self(), find.targetTweet("tweet_id", r.id(1)), false));
    on(
        "tweets.retweet",
        r ->
            Response.data(
                "retweeted", true, "rest_id", state.posts.retweet(r.self(), target(r)).id));
    on("tweets.unretweet", this::unretweet);
    on("tweets.hideReply", this::hide);
    on("tweets.unhideReply", this::hide);
    on("usage.tweets", r -> usage());
  }

  private Response usage() {
    JsonObject usage =
        obj("project_id", FakeState.APP_ID, "project_usage", Long.toString(state.tweetsRead));
    return Response.ok("data", usage.with("project_cap", "3000000").with("cap_reset_day", 1));
  }

  private Response post(RoutedRequest request) {
    JsonObject body = request.body();
    TweetDraft draft = new TweetDraft(request.user(), text(body, "text"));
    draft.replyTo = referenced(request, body.object("reply"), "in_reply_to_tweet_id", "reply to");
    draft.replaces = referenced(request, body.object("edit_options"), "previous_post_id", "edit");
    draft.quote = referenced(request, body, "quote_tweet_id", "quote");
    draft.mediaKeys =
        state.uploads.attach(request.user(), strings(body.object("media"), "media_ids"), false);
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
    if (draft.replyTo != null && !mayReply(draft.author, draft.replyTo)) {
      throw Refusal.forbidden("The Tweet author has restricted who can reply to this Tweet.");
    }
    if (Posts.weight(draft.text)
        > (draft.author.hasPremium() ? MAX_PREMIUM_WEIGHT : Posts.MAX_WEIGHT)) {
      throw Refusal.forbidden("Your Tweet text is too long.");
    }
    if (state.posts.repeats(draft)) {
      throw Refusal.forbidden("You are not allowed to create a Tweet with duplicate content.");
    }
    Post post = state.posts.publish(draft);
    String text = text(post.content, "text");
    return Response.created(
        obj("edit_history_tweet_ids", post.versionIds(), "id", post.id, "text", text));
  }

  /** The first tweet of a conversation says who may reply. Those whom it mentions always may. */
  private boolean mayReply(Account user, Post parent) {
    Post root = Objects.requireNonNullElse(state.posts.find(parent.conversationId()), parent);
    if (state.posts.author(parent).filter(author -> author.blocked.contains(user.id)).isPresent()) {
      return false;
    }
    if (root.isBy(user) || root.mentions(user)) {
      return true;
    }
    return switch (text(root.content, "reply_settings")) {
      case "mentionedUsers", "subscribers" -> false;
      case "following" -> user.followers.contains(root.authorId);
      default -> true;
    };
  }

  private Response hide(RoutedRequest request) {
    if (!(request.body().get("hidden") instanceof Boolean hidden)) {
      throw Refusal.invalid("hidden", "", "`hidden` must be true or false");
    }
    Post reply = find.targetTweet("id", request.id(0));
    Post root = state.posts.find(reply.conversationId());
    if (root == null || root.equals(reply) || !root.isBy(request.user())) {
      throw Refusal.forbidden("You can only hide replies in a conversation that you started.");
    }
    return Response.data("hidden", hidden);
  }

  private @Nullable Post referenced(
      RoutedRequest request, JsonObject holder, String key, String verb) {
    if (!holder.containsKey(key)) {
      return null;
    }
    Post post = state.posts.find(text(holder, key));
    if (post == null || !state.posts.isVisible(post, request.user())) {
      throw Refusal.forbidden(
          "You attempted to " + verb + " a Tweet that is deleted or not visible to you.");
    }
    return post;
  }

  private Response delete(RoutedRequest request) {
    Post post = state.posts.find(request.id(0));
    if (post != null) {
      if (!post.isBy(request.user())) {
        throw Refusal.forbidden("You are not allowed to delete a Tweet of another user.");
      }
      state.posts.delete(post);
    }
    return Response.data("deleted", post != null);
  }

  private Predicate<Post> referring(RoutedRequest request, String type) {
    String id = find.tweet(request).id;
    return post -> post.refersTo(type, id);
  }

  private Response retweetedBy(RoutedRequest request) {
    Stream<Post> retweets = state.posts.all().filter(referring(request, "retweeted"));
    return find.users(request, retweets.map(post -> post.authorId).toList());
  }

  private Response likedBy(RoutedRequest request) {
    String id = find.tweet(request).id;
    Stream<Account> likers = state.accounts.values().stream().filter(it -> it.likes.contains(id));
    return find.users(request, likers.map(user -> user.id).toList());
  }

  private Post target(RoutedRequest request) {
    return find.targetTweet("tweet_id", request.required("tweet_id"));
  }

  private Response like(Account account, Post post, boolean liked) {
    state.posts.like(account, post, liked);
    return Response.data("liked", liked);
  }

  private Response unretweet(RoutedRequest request) {
    state.posts.retweetOf(request.self(), request.id(1)).ifPresent(state.posts::delete);
    return Response.data("retweeted", false);
  }
}
