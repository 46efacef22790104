package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.length;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Message;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.Tokens;
import dev.xsdk.testkit.internal.state.TweetDraft;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v2.model.Tweet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An account of a {@link FakeX}, and what its owner does in X's own app. These actions make no
 * request and meet no rate limit, but they reach searches, streams and webhooks.
 *
 * <pre>{@code
 * FakeUser ann = x.user("ann");
 * ann.follow(x.me());
 * String id = ann.post("Hello @sample_app");
 * }</pre>
 *
 * <p>What X would refuse, such as a reply to no tweet, is an {@link IllegalArgumentException}.
 */
public final class FakeUser {
  private final FakeX x;
  private final FakeState state;
  private final Account account;

  FakeUser(FakeX x, FakeState state, Account account) {
    this.x = x;
    this.state = state;
    this.account = account;
  }

  /** The user's id. */
  public String id() {
    return account.id;
  }

  /** The username, without {@code @}. */
  public String username() {
    return account.username;
  }

  /** The user's OAuth 1.0a token. */
  public String token() {
    return oauth1Token().token();
  }

  /** The secret of {@link #token()}. */
  public String tokenSecret() {
    return oauth1Token().secret();
  }

  /** OAuth 1.0a credentials that act for this user. */
  public Credentials credentials() {
    Tokens.OAuth1Token token = oauth1Token();
    return Credentials.oauth1(
        Tokens.CONSUMER_KEY, Tokens.CONSUMER_SECRET, token.token(), token.secret());
  }

  /**
   * OAuth 2 credentials that act for this user, with every scope. They never expire; to test a
   * refresh, use {@link FakeAuth#issueTokens}.
   *
   * @since 1.1.0
   */
  public Credentials oauth2Credentials() {
    return Credentials.oauth2(oauth2AccessToken());
  }

  String oauth2AccessToken() {
    return state.get(() -> state.tokens.builtInOAuth2(account));
  }

  /**
   * A client that acts for this user only: by OAuth 1.0a, and by OAuth 2 where an operation takes
   * nothing else. {@link FakeX.Builder#withOAuth2} swaps the two. It is closed with the fake.
   */
  public XClient client() {
    return x.prefersOAuth2
        ? x.client().withCredentials(oauth2Credentials(), credentials())
        : x.client().withCredentials(credentials(), oauth2Credentials());
  }

  /**
   * Shows this user's tweets only to their followers. {@link #follow} counts as an approved
   * request.
   *
   * @since 1.2.0
   */
  public void setProtected(boolean isProtected) {
    state.run(() -> account.isProtected = isProtected);
  }

  /**
   * Hides this user and their tweets, and refuses every call that is made for them with a 403.
   *
   * @since 1.2.0
   */
  public void setSuspended(boolean suspended) {
    state.run(() -> account.suspended = suspended);
  }

  /**
   * Refuses every call that is made for this user with a 403. Their tokens and tweets stay.
   *
   * @since 1.2.0
   */
  public void setLocked(boolean locked) {
    state.run(() -> account.locked = locked);
  }

  /**
   * With Premium, a user is verified and can post 25,000 characters through the API. Without it,
   * they cannot edit, and their videos may be half as large. Until this is called, a user can edit
   * and upload as with Premium.
   *
   * @since 1.2.0
   */
  public void setPremium(boolean premium) {
    state.run(() -> account.premium = premium);
  }

  /** Posts a tweet and gives its id. A text over 280 becomes a long post. */
  public String post(String text) {
    return publish(text, draft -> {});
  }

  /** Replies to a tweet and gives the reply's id. */
  public String reply(String tweetId, String text) {
    return publish(text, draft -> draft.replyTo = find(tweetId));
  }

  /** Quotes a tweet and gives the quote's id. */
  public String quote(String tweetId, String text) {
    return publish(text, draft -> draft.quote = find(tweetId));
  }

  /**
   * Edits one of this user's tweets and gives the new version's id. X allows five edits, within 30
   * minutes of the first version.
   *
   * @since 1.1.0
   */
  public String edit(String tweetId, String text) {
    return publish(text, draft -> draft.replaces = find(tweetId));
  }

  /** Retweets a tweet and gives the retweet's id. */
  public String retweet(String tweetId) {
    return state.get(() -> state.posts.retweet(account, find(tweetId)).id);
  }

  /** Likes a tweet. */
  public void like(String tweetId) {
    state.run(() -> state.posts.like(account, find(tweetId), true));
  }

  /** Deletes one of this user's tweets. */
  public void delete(String tweetId) {
    state.run(
        () -> {
          Post post = find(tweetId);
          if (!post.isBy(account)) {
            throw new IllegalArgumentException("Tweet " + tweetId + " is not by " + this);
          }
          state.posts.delete(post);
        });
  }

  /** Follows another user. */
  public void follow(FakeUser other) {
    state.run(() -> state.follow(account, other.in(state), true));
  }

  /** This user's tweets with every field, oldest first. */
  public List<Tweet> tweets() {
    return oldestFirst(
        () -> state.posts.all().filter(post -> post.isBy(account)).map(Post::json), Tweet.class);
  }

  /**
   * What this user does in Chat.
   *
   * @throws IllegalStateException if x-sdk-chat is not on the class path
   * @since 1.1.0
   */
  public FakeChat chat() {
    state.run(state::chat);
    return new FakeChat(state, account);
  }

  /** Sends a Direct Message and gives its id. */
  public String sendDirectMessage(FakeUser to, String text) {
    return state.act(() -> state.messages.send(account, to.in(state), obj("text", text)).id());
  }

  /** Taps a quick reply of the last message from another user, and gives the answer's id. */
  public String chooseQuickReply(FakeUser from, String label) {
    return state.act(() -> state.messages.send(account, from.account, choice(from, label)).id());
  }

  /**
   * Opens the conversation with another user. If it is empty, their default welcome message
   * appears.
   */
  public Optional<V1DirectMessageEvent> openConversation(FakeUser with) {
    return state
        .act(() -> state.messages.welcome(with.in(state), account))
        .map(message -> XJson.read(message.v1().toJson(), V1DirectMessageEvent.class));
  }

  /** Shows another user that this one is typing. */
  public void indicateTyping(FakeUser to) {
    state.run(() -> state.hooks.indicated(account, to.in(state), null));
  }

  /** Reads up to the last message from another user. */
  public void markRead(FakeUser from) {
    state.run(() -> state.hooks.indicated(account, from.in(state), lastFrom(from).id()));
  }

  /** The conversation with another user, oldest first, whichever version of the API sent it. */
  public List<V1DirectMessageEvent> messagesWith(FakeUser other) {
    return oldestFirst(
        () -> state.messages.between(account, other.in(state)).map(Message::v1),
        V1DirectMessageEvent.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FakeUser that && account.equals(that.account);
  }

  @Override
  public int hashCode() {
    return account.id.hashCode();
  }

  @Override
  public String toString() {
    return "@" + account.username;
  }

  Account in(FakeState expected) {
    if (!state.equals(expected)) {
      throw new IllegalArgumentException(this + " is a user of another FakeX");
    }
    return account;
  }

  private Tokens.OAuth1Token oauth1Token() {
    return state.get(() -> state.tokens.builtInOAuth1(account));
  }

  private String publish(String text, Consumer<TweetDraft> setUp) {
    if (text.isBlank() || length(text) > 25_000) {
      throw new IllegalArgumentException("A tweet has 1 to 25,000 characters, and not only spaces");
    }
    return state.act(
        () -> {
          TweetDraft draft = new TweetDraft(account, text);
          setUp.accept(draft);
          return state.posts.publish(draft).id;
        });
  }

  private Post find(String tweetId) {
    Post post = state.posts.find(tweetId);
    if (post == null) {
      throw new IllegalArgumentException("There is no tweet " + tweetId);
    }
    return post;
  }

  private JsonObject choice(FakeUser from, String label) {
    List<JsonObject> options = lastFrom(from).data().object("quick_reply").objects("options");
    List<?> labels = options.stream().map(option -> option.get("label")).toList();
    if (!labels.contains(label)) {
      throw new IllegalArgumentException(
          "The last message from " + from + " offers " + labels + ", not " + label);
    }
    Object metadata = options.get(labels.indexOf(label)).get("metadata");
    return obj("text", label, "quick_reply_response", obj("type", "options", "metadata", metadata));
  }

  private Message lastFrom(FakeUser other) {
    return state
        .messages
        .between(account, other.in(state))
        .filter(message -> message.sender().equals(other.account))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(this + " has no message from " + other));
  }

  private <T> List<T> oldestFirst(Supplier<Stream<JsonObject>> newestFirst, Class<T> type) {
    List<T> items =
        new ArrayList<>(
            state.get(
                () -> newestFirst.get().map(json -> XJson.read(json.toJson(), type)).toList()));
    Collections.reverse(items);
    return Collections.unmodifiableList(items);
  }
}
