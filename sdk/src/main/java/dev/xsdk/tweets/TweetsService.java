package dev.xsdk.tweets;

import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v2.TweetsCountsAllRequest;
import dev.xsdk.v2.TweetsCountsRequest;
import dev.xsdk.v2.TweetsEndpoints;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.TweetsSearchAllRequest;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;

/** Reads, searches and posts tweets. */
public final class TweetsService extends TweetsEndpoints {
  private final Transport transport;
  private final StateStore store;

  /** For the SDK's own client. */
  public TweetsService(Transport transport) {
    this(StateStore.inMemory(), transport);
  }

  /**
   * For the SDK's own client.
   *
   * @since 1.1.0
   */
  public TweetsService(StateStore store, Transport transport) {
    super(transport);
    this.transport = transport;
    this.store = store;
  }

  /** As {@link #search(String)}, for a query that was built. */
  @CheckReturnValue
  public TweetsSearchRequest search(Query query) {
    return search(query.toString());
  }

  /** As {@link #searchAll(String)}, for a query that was built. */
  @CheckReturnValue
  public TweetsSearchAllRequest searchAll(Query query) {
    return searchAll(query.toString());
  }

  /** As {@link #counts(String)}, for a query that was built. */
  @CheckReturnValue
  public TweetsCountsRequest counts(Query query) {
    return counts(query.toString());
  }

  /** As {@link #countsAll(String)}, for a query that was built. */
  @CheckReturnValue
  public TweetsCountsAllRequest countsAll(Query query) {
    return countsAll(query.toString());
  }

  /**
   * Finds how many tweets a search has and what they would cost, before you pay for them.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EstimateRequest estimate(TweetsSearchRequest search) {
    return EstimateRequest.of(search, this::counts);
  }

  /**
   * As {@link #estimate(TweetsSearchRequest)}, for the full archive.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public EstimateRequest estimate(TweetsSearchAllRequest search) {
    return EstimateRequest.of(search, this::countsAll);
  }

  /**
   * A tweet and those that it replies to, up to the root. It works at any age, with one lookup for
   * each level.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ConversationRequest<Conversation> ancestors(String idOrLink) {
    return conversationOf(idOrLink, "tweets.ancestors", ConversationReader::ancestors);
  }

  /**
   * The thread that a tweet is part of: its author's replies to themselves, above it and below it.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ConversationRequest<Conversation> authorThread(String idOrLink) {
    return conversationOf(idOrLink, "tweets.authorThread", ConversationReader::authorThread);
  }

  /**
   * The whole conversation that a tweet is part of. X bills every reply, so executing it throws
   * {@link IllegalArgumentException} unless the request has a limit or the client has a budget.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ConversationRequest<Conversation> conversation(String idOrLink) {
    return conversationOf(idOrLink, "tweets.conversation", ConversationReader::conversation);
  }

  private ConversationRequest<Conversation> conversationOf(
      String idOrLink, String name, BiFunction<ConversationReader, String, Conversation> read) {
    String id = IdFormat.TWEET_ID.require("idOrLink", idOrLink);
    return new ConversationRequest<>(transport, name, id, reader -> read.apply(reader, id));
  }

  /**
   * As {@link #conversation}, for many tweets, with up to 26 conversations in each search. The
   * result has each conversation once, oldest first. Tweets that lack the field {@code
   * conversation_id} are looked up first. With {@code saveTo}, a later run may be given other
   * tweets, and searches only the conversations that the file lacks.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public ConversationRequest<List<Conversation>> conversations(Iterable<TweetView> tweets) {
    List<TweetView> given = StreamSupport.stream(tweets.spliterator(), false).toList();
    return new ConversationRequest<>(
        transport, "tweets.conversations", "many tweets", it -> it.conversations(given));
  }

  /**
   * Posts at most once for a key, through retries, crashes and other instances.
   *
   * <pre>{@code
   * client.tweets().postOnce("reply-" + id, client.tweets().post("Thanks").replyTo(id)).execute();
   * }</pre>
   *
   * @param key names this post among the account's: 1 to 400 characters
   * @param post what to post, which is not executed by itself
   * @since 1.1.0
   */
  @CheckReturnValue
  public PostOnceRequest postOnce(String key, TweetsPostRequest post) {
    return new PostOnceRequest(transport, store, key, Objects.requireNonNull(post, "post"), null);
  }

  /**
   * As {@link #postOnce(String, TweetsPostRequest)}, for content that is costly to make or differs
   * each time, such as a language model's answer.
   *
   * <pre>{@code
   * client.tweets().postOnce("clock", () -> client.tweets().post("It is " + Instant.now())).execute();
   * }</pre>
   *
   * <p>The supplier is called only when the key needs content. Its draft is saved with the key, and
   * is what every later execution sends, unless X refuses it as a request that can never work. A
   * draft holds no credentials, headers or policies, so set those on the request that this returns.
   *
   * @since 1.2.0
   */
  @CheckReturnValue
  public PostOnceRequest postOnce(String key, Supplier<TweetsPostRequest> post) {
    return new PostOnceRequest(transport, store, key, post(), Objects.requireNonNull(post, "post"));
  }

  /**
   * Looks in the user's timeline for a post that failed with an {@link
   * dev.xsdk.core.error.OutcomeUnknownException}.
   *
   * @param post the request that failed
   * @param sentAfter a time shortly before it was executed
   * @since 1.1.0
   */
  @CheckReturnValue
  public FindPostRequest findPost(TweetsPostRequest post, Instant sentAfter) {
    return new FindPostRequest(
        transport,
        Objects.requireNonNull(post, "post"),
        Objects.requireNonNull(sentAfter, "sentAfter"));
  }

  /**
   * Posts each part as a reply to the one before.
   *
   * <pre>{@code
   * TweetThread thread = client.tweets().postThread(List.of("First", "Second")).execute();
   * }</pre>
   */
  @CheckReturnValue
  public TweetThreadRequest postThread(List<String> parts) {
    List<String> copy = List.copyOf(parts);
    return new TweetThreadRequest(transport, store, maxLength -> copy);
  }

  /**
   * Posts a long text as a thread, cut by {@link TweetText#split(String, int)}. For numbered parts,
   * give {@link TweetText#splitNumbered(String)} to {@link #postThread(List)}.
   */
  @CheckReturnValue
  public TweetThreadRequest postThread(String text) {
    Objects.requireNonNull(text, "text");
    return new TweetThreadRequest(transport, store, maxLength -> TweetText.split(text, maxLength));
  }
}
