package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.length;
import static dev.xsdk.testkit.internal.wire.ReplyJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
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
  public void check(RoutedRequest routed) {
    Account user = routed.caller().account();
    boolean legacy = routed.in().isLegacy();
    if (user != null && user.suspended) {
      throw legacy
          ? ErrorReplyException.coded(403, 64, "Your account is suspended.")
          : ErrorReplyException.problem(
              403, "user-suspended", "Forbidden", "The user used for authentication is suspended");
    }
    if (user != null && user.locked) {
      throw legacy
          ? ErrorReplyException.coded(403, 326, LOCKED)
          : ErrorReplyException.forbidden(LOCKED);
    }
    if (state.selfServe) {
      checkSelfServe(routed);
    }
  }

  private void checkSelfServe(RoutedRequest routed) {
    switch (routed.endpoint().name()) {
      case "tweets.like", "tweets.unlike", "users.follow", "users.unfollow" ->
          throw ErrorReplyException.forbidden("This is not available on self-serve access.");
      case "tweets.search", "tweets.counts" -> checkQuery(routed, 512);
      case "tweets.searchAll", "tweets.countsAll" -> checkQuery(routed, 1024);
      case "tweets.post" -> checkPost(routed.user(), routed.body());
      default -> {}
    }
  }

  private static void checkQuery(RoutedRequest routed, int limit) {
    String query = routed.param("query");
    if (length(query) > limit) {
      throw ErrorReplyException.invalid(
          "query", query, "The `query` parameter may have at most " + limit + " characters");
    }
  }

  private void checkPost(Account user, JsonObject body) {
    if (body.containsKey("quote_tweet_id")) {
      throw ErrorReplyException.forbidden("Quoting this post is not allowed on self-serve access.");
    }
    if (CASHTAG.matcher(text(body, "text")).results().count() > 1) {
      throw ErrorReplyException.forbidden("A post may have only one cashtag.");
    }
    Post parent = state.posts.find(text(body.object("reply"), "in_reply_to_tweet_id"));
    if (parent != null && !invitesReply(parent, user)) {
      throw ErrorReplyException.forbidden(
          "Reply to this conversation is not allowed because you have not been mentioned or"
              + " otherwise engaged by the author of the post you are replying to.");
    }
  }

  /** X's apps put a mention of the parent's author into a reply, so a reply counts as one. */
  private boolean invitesReply(Post post, Account user) {
    return post.authorId.equals(user.id)
        || post.mentions(user)
        || user.id.equals(post.content.get("in_reply_to_user_id"))
        || post.reference("quoted")
            .map(state.posts::find)
            .filter(quoted -> quoted.authorId.equals(user.id))
            .isPresent();
  }
}
