package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.Optional;
import java.util.regex.Pattern;

/** What X refuses because of the caller's account or the app's plan, whatever the route. */
public final class AccessRules {
  private static final Pattern CASHTAG = Pattern.compile("(?<!\\S)\\$[A-Za-z]{1,6}\\b");
  private static final String LOCKED =
      "Your account is temporarily locked. Please log in to unlock your account.";

  private final FakeState state;

  public AccessRules(FakeState state) {
    this.state = state;
  }

  /** Throws X's refusal, if there is one. The caller holds the state's lock. */
  public void check(RoutedRequest request) {
    Account user = request.viewer();
    boolean legacy = request.in().isLegacy();
    if (user != null && user.suspended) {
      throw legacy
          ? Refusal.coded(403, 64, "Your account is suspended.")
          : Refusal.problem(
              403, "user-suspended", "Forbidden", "The user used for authentication is suspended");
    }
    if (user != null && user.locked) {
      throw legacy ? Refusal.coded(403, 326, LOCKED) : Refusal.forbidden(LOCKED);
    }
    if (state.selfServe) {
      checkSelfServe(request);
    }
  }

  private void checkSelfServe(RoutedRequest request) {
    switch (request.endpoint().name()) {
      case "tweets.like", "tweets.unlike", "users.follow", "users.unfollow" ->
          throw Refusal.forbidden("This is not available on self-serve access.");
      case "tweets.search", "tweets.counts" -> checkQuery(request, 512);
      case "tweets.searchAll", "tweets.countsAll" -> checkQuery(request, 1024);
      case "tweets.post" -> checkPost(request.user(), request.body());
      default -> {}
    }
  }

  private static void checkQuery(RoutedRequest request, int limit) {
    if (length(request.param("query")) > limit) {
      throw request.invalid(
          "query", "The `query` parameter may have at most " + limit + " characters");
    }
  }

  private void checkPost(Account user, JsonObject body) {
    if (body.containsKey("quote_tweet_id")) {
      throw Refusal.forbidden("Quoting this post is not allowed on self-serve access.");
    }
    if (CASHTAG.matcher(text(body, "text")).results().count() > 1) {
      throw Refusal.forbidden("A post may have only one cashtag.");
    }
    Post parent = state.posts.find(text(body.object("reply"), "in_reply_to_tweet_id"));
    if (parent != null && !invitesReply(parent, user)) {
      throw Refusal.forbidden(
          "Reply to this conversation is not allowed because you have not been mentioned or"
              + " otherwise engaged by the author of the post you are replying to.");
    }
  }

  /** X's apps put a mention of the parent's author into a reply, so a reply counts as one. */
  private boolean invitesReply(Post post, Account user) {
    Optional<Post> quoted = state.posts.referenced(post, "quoted");
    return post.isBy(user)
        || post.mentions(user)
        || user.id.equals(post.addresseeId())
        || quoted.filter(it -> it.isBy(user)).isPresent();
  }
}
