package dev.xsdk.testkit;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.internal.server.LoopbackServer;
import dev.xsdk.testkit.internal.server.RequestDispatcher;
import dev.xsdk.testkit.internal.server.ScriptedBehavior;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.RecordingLoader;
import dev.xsdk.testkit.internal.state.SampleData;
import dev.xsdk.testkit.internal.wire.Response;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for X on loopback, so that tests cost nothing. It keeps state, sends only the fields
 * that were asked for, checks credentials and parameters, and never invents a success.
 *
 * <pre>{@code
 * try (FakeX x = FakeX.start()) {
 *   x.user("ann").post("Hello #java");
 *   x.fail("tweets.search", Fault.serverError(503));
 *   for (Tweet tweet : x.client().tweets().search("from:ann").items()) {
 *     System.out.println(tweet.text());
 *   }
 * }
 * }</pre>
 *
 * <p>An <i>operation</i> is named as the client calls it: {@code tweets.search}, {@code
 * v1.statuses.show}. A path that the SDK does not know is named like {@code GET /2/new_thing}, and
 * {@code *} stands for all operations, except in a stub. A name that is none of these is refused
 * with an {@link IllegalArgumentException}.
 *
 * <p>A fake is thread-safe. Close it: the threads of its server keep the JVM alive.
 */
public final class FakeX implements AutoCloseable {
  private final FakeState state;
  private final RequestDispatcher dispatcher;
  private final LoopbackServer listener;
  private final Account me;
  final boolean prefersOAuth2;

  @GuardedBy("this")
  private @Nullable XClient client;

  private FakeX(Builder builder) {
    TimeSource time =
        builder.time != null
            ? builder.time
            : VirtualTime.startingAt(Instant.now().truncatedTo(ChronoUnit.SECONDS));
    this.prefersOAuth2 = builder.prefersOAuth2;
    this.state = new FakeState(time, builder.maxTweets);
    state.selfServe = builder.selfServe;
    this.me =
        state.account(
            SampleData.OWN_USERNAME, "Sample App", "The account that a FakeX client acts for.");
    Path replay = builder.replay;
    if (replay != null) {
      state.run(() -> RecordingLoader.load(state, replay));
    } else if (builder.samples) {
      state.run(() -> SampleData.load(state, me));
    }
    this.dispatcher = new RequestDispatcher(state, builder.keepAlive, builder.rateLimited);
    this.listener = new LoopbackServer(dispatcher, builder.port);
  }

  /**
   * Starts a fake with sample accounts, tweets that match {@code java}, and a stream rule for them.
   */
  public static FakeX start() {
    return builder().start();
  }

  /** A builder for a fake with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * A client that acts for the app, and for {@link #me()} as {@link FakeUser#client()} does. It is
   * closed with this fake.
   */
  public synchronized XClient client() {
    if (client == null) {
      client = clientBuilder().build();
    }
    return client;
  }

  /**
   * A builder with the address, clock and credentials of {@link #client()}. Close what it builds.
   * Setting its credentials replaces those.
   */
  public XClient.Builder clientBuilder() {
    Credentials oauth1 = me().credentials();
    Credentials oauth2 = me().oauth2Credentials();
    Credentials app = Credentials.bearer(auth().bearerToken());
    XClient.Builder builder = XClient.builder().baseUrl(baseUrl()).time(time());
    return prefersOAuth2
        ? builder.credentials(oauth2, oauth1, app)
        : builder.credentials(oauth1, app, oauth2);
  }

  /** The address, such as {@code http://127.0.0.1:50123}, for a client that is built elsewhere. */
  public String baseUrl() {
    return listener.baseUrl();
  }

  /** The clock that this fake and its clients share. */
  public TimeSource time() {
    return state.time;
  }

  /**
   * Moves the clock forward.
   *
   * @throws IllegalStateException if the clock is not a {@link VirtualTime}
   */
  public void advance(Duration duration) {
    if (!(state.time instanceof VirtualTime virtual)) {
      throw new IllegalStateException("This FakeX does not run on virtual time");
    }
    virtual.advance(duration);
  }

  /** The user that {@link #client()} acts for, {@code @sample_app}. */
  public FakeUser me() {
    return new FakeUser(this, state, me);
  }

  /** The user with this username, who is made on first use. */
  public FakeUser user(String username) {
    return new FakeUser(this, state, state.get(() -> state.account(username, username, "")));
  }

  /** The app's keys, and the user's side of signing in. */
  public FakeAuth auth() {
    return new FakeAuth(dispatcher);
  }

  /** Control over open streams. */
  public FakeStreams streams() {
    return new FakeStreams(state);
  }

  /** Control over deliveries to registered webhooks. */
  public FakeWebhooks webhooks() {
    return new FakeWebhooks(state);
  }

  /**
   * The X Activity subscriptions, and events that no user's action causes.
   *
   * @since 1.1.0
   */
  public FakeActivity activity() {
    return new FakeActivity(state);
  }

  /**
   * Makes timelines and search list a tweet only once it is this old, as X's can. Lookups, streams
   * and webhooks have it at once. The default is no lag.
   *
   * @since 1.1.0
   */
  public void timelineLag(Duration lag) {
    if (lag.isNegative()) {
      throw new IllegalArgumentException("The lag cannot be negative: " + lag);
    }
    state.run(() -> state.timelineLag = lag);
  }

  /** Every upload that was started, oldest first. */
  public List<FakeUpload> uploads() {
    return state.get(() -> state.uploads.byId.values().stream().map(FakeUpload::new).toList());
  }

  /** Makes the processing of the next chunked video or GIF fail with this message. */
  public void failNextProcessing(String message) {
    state.run(() -> state.uploads.failures.addLast(message));
  }

  /**
   * Answers an operation with this model from now on. Credentials and parameters are still checked.
   *
   * @param response the whole response, such as a {@code TweetPage}
   */
  public void stub(String operation, Model response) {
    stub(operation, 200, response.toJson());
  }

  /**
   * Answers an operation with this list of models from now on, for a response that is a bare list.
   */
  public void stub(String operation, List<? extends Model> response) {
    stub(operation, 200, Json.write(response));
  }

  /** Answers an operation with this status and body from now on. */
  public void stub(String operation, int status, String body) {
    if (operation.equals(ScriptedBehavior.ANY)) {
      throw new IllegalArgumentException("A stub is for one operation");
    }
    dispatcher.script.stub(
        dispatcher.checkName(operation), Response.verbatim(Fault.checkStatus(status, 200), body));
  }

  /** Makes the next request for an operation fail. Several faults are used in the order given. */
  public void fail(String operation, Fault fault) {
    fail(operation, 1, fault);
  }

  /** Makes that many of the next requests for an operation fail. */
  public void fail(String operation, int times, Fault fault) {
    dispatcher.script.fail(
        dispatcher.checkName(operation), positive(times, "times"), fault.injector);
  }

  /**
   * Lets a function pick a fault for each request that has none queued, in place of any earlier
   * function. It is called for one request at a time, and must not call this fake.
   */
  public void failWhen(Function<ReceivedRequest, Optional<Fault>> chooser) {
    Objects.requireNonNull(chooser, "chooser");
    dispatcher.script.failWhen(
        seen -> chooser.apply(new ReceivedRequest(seen)).map(fault -> fault.injector));
  }

  /** Replaces an operation's rate limits with one fresh window for each user and for the app. */
  public void rateLimit(String operation, int requests, Duration window) {
    dispatcher.rateLimiter.set(
        dispatcher.checkName(operation),
        positive(requests, "requests"),
        Fault.checkPositive(window));
  }

  /** The last 10,000 requests (fewer if their bodies pass 16 million characters), oldest first. */
  public List<ReceivedRequest> requests() {
    return requests(ScriptedBehavior.ANY);
  }

  /** Those of {@link #requests()} that were for an operation. */
  public List<ReceivedRequest> requests(String operation) {
    return dispatcher.script.seen(dispatcher.checkName(operation)).stream()
        .map(ReceivedRequest::new)
        .toList();
  }

  /** How many requests there have ever been for an operation, failed ones included. */
  public long requestCount(String operation) {
    return dispatcher.script.count(dispatcher.checkName(operation));
  }

  /** Closes {@link #client()}, every connection and the port. A second call does nothing. */
  @Override
  public void close() {
    XClient open;
    synchronized (this) {
      open = client;
    }
    try (listener) {
      if (open != null) {
        open.close();
      }
    }
  }

  @Override
  public String toString() {
    return "FakeX at " + baseUrl();
  }

  static int positive(int value, String name) {
    return (int) Arguments.atLeast(name, value, 1);
  }

  /** How a fake starts. */
  public static final class Builder {
    private @Nullable TimeSource time;
    private @Nullable Path replay;
    private boolean samples = true;
    private boolean rateLimited = true;
    private Duration keepAlive = Duration.ofSeconds(20);
    private int maxTweets = 250_000;
    private int port;
    private boolean prefersOAuth2;
    private boolean selfServe;

    private Builder() {}

    /**
     * The clock. The default is virtual and starts now. Use {@link TimeSource#system()} when
     * clients run in other JVMs.
     */
    public Builder time(TimeSource time) {
      this.time = Objects.requireNonNull(time, "time");
      return this;
    }

    /**
     * Makes {@link FakeX#client()} and {@link FakeUser#client()} act by OAuth 2 wherever an
     * operation takes it, as a new app should. By default they prefer OAuth 1.0a.
     *
     * @since 1.1.0
     */
    public Builder withOAuth2() {
      this.prefersOAuth2 = true;
      return this;
    }

    /**
     * Refuses what X keeps for Enterprise accounts: likes, follows, quotes, a second cashtag, a
     * reply to a tweet that does not mention or quote the user, a long query, and a second
     * connection to the filtered stream.
     *
     * @since 1.2.0
     */
    public Builder withSelfServeLimits() {
      this.selfServe = true;
      return this;
    }

    /** Starts with no tweet, no stream rule and no user but {@link FakeX#me()}. */
    public Builder withoutSamples() {
      this.samples = false;
      return this;
    }

    /** Leaves out X's published rate limits. Those set with {@link FakeX#rateLimit} still hold. */
    public Builder withoutRateLimits() {
      this.rateLimited = false;
      return this;
    }

    /**
     * Starts from recorded v2 responses instead of the samples. Search then returns the recorded
     * tweets in the file's order, whatever the query, and lookups find all that the responses hold.
     *
     * @param file anything that {@link dev.xsdk.archive.Archive} reads, of up to 256 MiB once
     *     unpacked. Tweets in formats other than v2 are converted.
     */
    public Builder replay(Path file) {
      this.replay = Objects.requireNonNull(file, "file");
      return this;
    }

    /** The real time between keep-alives on a quiet stream. The default is X's 20 seconds. */
    public Builder keepAlive(Duration interval) {
      this.keepAlive = Fault.checkPositive(interval);
      return this;
    }

    /**
     * How many tweets are kept, 250,000 by default. Past that the oldest are forgotten, and a
     * stream that is further behind is disconnected.
     */
    public Builder maxTweets(int count) {
      this.maxTweets = positive(count, "count");
      return this;
    }

    /**
     * The port on 127.0.0.1. The default, 0, takes a free one.
     *
     * @since 1.1.0
     */
    public Builder port(int port) {
      if (port < 0 || port > 65_535) {
        throw new IllegalArgumentException("A port is from 0 to 65535, not " + port);
      }
      this.port = port;
      return this;
    }

    /**
     * Starts the fake.
     *
     * @throws java.io.UncheckedIOException if the port is in use
     * @throws IllegalArgumentException if the file to replay cannot be read or holds no tweet
     */
    public FakeX start() {
      return new FakeX(this);
    }
  }
}
