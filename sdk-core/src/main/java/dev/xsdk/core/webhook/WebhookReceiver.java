package dev.xsdk.core.webhook;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.time.TimeSource;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes a sender's requests and gives the responses, whatever the server. It limits the body,
 * checks the signature before parsing, drops repeats and runs handlers. It is thread-safe.
 *
 * <p>By default a delivery gets 200 only once its handlers have returned, and an event counts as
 * seen only then, so the sender's retry loses nothing. A delivery whose event is in progress
 * elsewhere gets 503, since that attempt may yet fail.
 *
 * <pre>{@code
 * WebhookResponse response = receiver.handle(WebhookRequest.post(headers, rawBody));
 * }</pre>
 *
 * <p>Each sender has a subclass, such as {@code XReceiver}, whose builder extends {@link Builder}.
 */
public abstract class WebhookReceiver implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(WebhookReceiver.class.getName());

  private final Map<SignatureScheme, List<String>> secrets;
  private final @Nullable String crcSecret;
  private final int maxBodyBytes;
  private final TimeSource time;
  private final EventDispatcher<?> dispatcher;
  private volatile boolean closed;

  /**
   * A receiver with the builder's present settings.
   *
   * @throws IllegalStateException if the builder has no secret
   */
  protected WebhookReceiver(Builder<?, ?> builder) {
    if (builder.secrets.isEmpty() && builder.needsSecret) {
      throw new IllegalStateException("A receiver needs a secret to check signatures with.");
    }
    secrets = new LinkedHashMap<>(builder.secrets);
    crcSecret = builder.crcSecret;
    maxBodyBytes = builder.maxBodyBytes;
    time = builder.time;
    dispatcher = new EventDispatcher<>(builder.settings());
  }

  /**
   * Answers one request. It blocks while handlers run, unless the receiver acknowledges first.
   * Neither a bad request nor a failed handler makes it throw.
   */
  public final WebhookResponse handle(WebhookRequest request) {
    long began = System.nanoTime();
    WebhookResponse response = respondTo(request);
    Duration took = Duration.ofNanos(System.nanoTime() - began);
    dispatcher.settings.callListeners(listener -> listener.onResponse(response.status(), took));
    return response;
  }

  /** For the SDK's own receivers: handles an event, of the builder's type, from a stream. */
  @SuppressWarnings("unchecked") // The subclass gives what its own parser would.
  protected final void handleStreamed(Object event) {
    ((EventDispatcher<Object>) dispatcher).deliverWithoutRetry(event, () -> closed);
  }

  private WebhookResponse respondTo(WebhookRequest request) {
    if (request.method.equals("GET") && crcSecret != null) {
      return answerChallenge(crcSecret, request);
    }
    if (!request.method.equals("POST")) {
      return refuse(405, "Deliveries are sent with POST.");
    }
    if (closed) {
      return refuse(503, "The receiver is closed.");
    }
    byte[] body;
    try {
      body = request.body.readNBytes(maxBodyBytes + 1);
    } catch (IOException e) {
      // A 5xx, because some senders take any 4xx as final.
      return refuse(503, "The body could not be read to its end. Send it again.");
    }
    if (body.length > maxBodyBytes) {
      return refuse(413, "The body is larger than " + maxBodyBytes + " bytes.");
    }
    for (Map.Entry<SignatureScheme, List<String>> entry : secrets.entrySet()) {
      SignatureScheme scheme = entry.getKey();
      if (scheme.verify(entry.getValue(), body, request.headers, time.now())) {
        return scheme
            .nonce(request.headers)
            .map(nonce -> deliverOnce(scheme, nonce, body))
            .orElseGet(() -> deliver(body));
      }
    }
    return refuse(401, "The signature is missing, wrong or stale. Expected " + secrets.keySet());
  }

  /**
   * Answers 503 to deliveries from now on. A receiver that acknowledges first then waits for its
   * queue to drain, and ends its threads.
   */
  @Override
  public final void close() {
    closed = true;
    dispatcher.drain();
    dispatcher.claims.close();
  }

  private static WebhookResponse answerChallenge(String secret, WebhookRequest request) {
    try {
      String token = request.parameter("crc_token").orElse("");
      return WebhookResponse.of(200, "response_token", XSignatures.crcResponse(secret, token));
    } catch (IllegalArgumentException badToken) {
      return refuse(400, String.valueOf(badToken.getMessage()));
    }
  }

  /** A nonce is spent only by a success, in case the sender retries with the same headers. */
  private WebhookResponse deliverOnce(SignatureScheme scheme, String nonce, byte[] body) {
    try {
      EventClaims.Held held = dispatcher.claims.take("nonce:" + scheme.header() + ":" + nonce);
      if (held == null) {
        return WebhookResponse.error(409, "This nonce has been used.");
      }
      boolean accepted = false;
      try {
        WebhookResponse response = deliver(body);
        accepted = response.status() == 200;
        return response;
      } finally {
        held.finish(accepted, scheme.nonceLife());
      }
    } catch (EventClaims.Unavailable e) {
      return e.response();
    }
  }

  private WebhookResponse deliver(byte[] body) {
    try {
      return dispatcher.deliver(body);
    } catch (RuntimeException e) {
      LOG.log(Level.ERROR, "A delivery could not be dispatched.", e);
      return WebhookResponse.error(500, "The delivery could not be dispatched.");
    }
  }

  private static WebhookResponse refuse(int status, String reason) {
    // Anyone can send these, so they must not be able to fill a log.
    LOG.log(Level.DEBUG, () -> "Answering " + status + ": " + reason);
    return WebhookResponse.error(status, reason);
  }

  /**
   * The settings that every sender's receiver has. A subclass adds secrets, typed handlers and
   * {@code build()}.
   *
   * @param <E> what the sender's events have in common
   * @param <B> the subclass
   */
  public abstract static class Builder<E, B extends Builder<E, B>> {
    private final Function<byte[], List<? extends E>> parser;
    private final Function<? super E, String> key;
    private final Map<SignatureScheme, List<String>> secrets = new LinkedHashMap<>();
    private final List<ReceiverSettings.Route<E>> routes = new ArrayList<>();
    private final List<WebhookListener> listeners = new ArrayList<>();
    private Function<? super E, RepeatKeys> repeats = event -> RepeatKeys.NONE;
    private boolean needsSecret = true;
    private @Nullable String crcSecret;
    private @Nullable BiConsumer<? super E, Throwable> onFailure;
    private @Nullable SeenEvents seen;
    private int maxBodyBytes = 4 << 20;
    private Duration lease = Duration.ofMinutes(2);
    private Duration retention = Duration.ofDays(2);
    private Duration drainTimeout = Duration.ofMinutes(1);
    private int threads;
    private int capacity;
    private TimeSource time = TimeSource.system();

    /**
     * A builder for one sender's events.
     *
     * @param parser reads a verified body, or throws a {@code DecodeException}
     * @param key names an event, the same in each delivery of it. It should start with the sender's
     *     name, since senders may share a store.
     */
    protected Builder(Function<byte[], List<? extends E>> parser, Function<? super E, String> key) {
      this.parser = Objects.requireNonNull(parser, "parser");
      this.key = Objects.requireNonNull(key, "key");
    }

    /**
     * Accepts deliveries that are signed by this scheme with this secret. Further calls add more;
     * one match is enough.
     */
    protected final B accept(SignatureScheme scheme, String secret) {
      List<String> all = new ArrayList<>(secrets.getOrDefault(scheme, List.of()));
      all.add(SignatureScheme.checkSecret(secret));
      secrets.put(scheme, List.copyOf(all));
      return self();
    }

    /** Answers X's challenge, a GET with a {@code crc_token}, with this secret. */
    protected final B answerChallenges(String secret) {
      crcSecret = SignatureScheme.checkSecret(secret);
      return self();
    }

    /** For the SDK's own receivers: lets one be built that refuses every request. */
    protected final B allowNoSecret() {
      needsSecret = false;
      return self();
    }

    /** For the SDK's own receivers: what links an event to its copies, for handlers added later. */
    protected final void repeatKeys(Function<? super E, RepeatKeys> keys) {
      repeats = keys;
    }

    /**
     * For the SDK's own receivers: adds a handler. Of those that take an event and have a rank
     * above 0, only the highest run.
     */
    protected final B route(
        Predicate<? super E> takes,
        int rank,
        Function<? super E, RepeatKeys> keys,
        WebhookHandler<? super E> handler) {
      Objects.requireNonNull(handler, "handler");
      routes.add(new ReceiverSettings.Route<>(takes, rank, keys, handler));
      return self();
    }

    /** Adds a handler for every event. */
    public final B onEvent(WebhookHandler<? super E> handler) {
      return route(event -> true, 0, repeats, handler);
    }

    /**
     * Adds a handler for the events of one class that pass a test. An event's handlers run in the
     * order in which they were added. If one throws, the rest are skipped and a retry runs them
     * all.
     */
    public final <T extends E> B on(
        Class<T> type, Predicate<? super T> test, WebhookHandler<? super T> handler) {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(test, "test");
      Objects.requireNonNull(handler, "handler");
      return route(
          event -> type.isInstance(event) && test.test(type.cast(event)),
          0,
          repeats,
          event -> handler.handle(type.cast(event)));
    }

    /** Adds a handler for the events of one class. */
    public final <T extends E> B on(Class<T> type, WebhookHandler<? super T> handler) {
      return on(type, event -> true, handler);
    }

    /** Is called with each event that was not handled, and the cause. By default that is logged. */
    public final B onFailure(BiConsumer<? super E, Throwable> listener) {
      onFailure = Objects.requireNonNull(listener, "listener");
      return self();
    }

    /**
     * Adds a listener that is called for every response and every event, for metrics.
     *
     * @since 1.1.0
     */
    public final B listener(WebhookListener listener) {
      listeners.add(Objects.requireNonNull(listener, "listener"));
      return self();
    }

    /** Where events are remembered. The default is {@link SeenEvents#inMemory()}. */
    public final B seenEvents(SeenEvents store) {
      seen = Objects.requireNonNull(store, "store");
      return self();
    }

    /**
     * How long an event stays claimed by a machine that may have died. A live one renews its claims
     * four times a term. Keep it below the sender's last retry. The default is 2 minutes.
     */
    public final B leaseTerm(Duration term) {
      lease = ReceiverSettings.positive(term, "leaseTerm");
      return self();
    }

    /** How long a handled event is remembered. The default is 2 days. */
    public final B retention(Duration retention) {
      this.retention = ReceiverSettings.positive(retention, "retention");
      return self();
    }

    /** The largest body that is accepted, up to 32 MiB. The default is 4 MiB. */
    public final B maxBodyBytes(int bytes) {
      maxBodyBytes = Arguments.within("maxBodyBytes", bytes, 1, Json.MAX_BYTES);
      return self();
    }

    /**
     * Answers 200 as soon as an event is queued, for handlers that take longer than the sender
     * waits. A full queue gives 503. The sender will not retry an acknowledged event: if its
     * handler fails it goes to {@link #onFailure}, and if the process dies the queue is lost.
     *
     * @param threads how many events are handled at once
     * @param capacity how many more may wait
     */
    public final B acknowledgeFirst(int threads, int capacity) {
      this.capacity = (int) Arguments.atLeast("capacity", capacity, 1);
      this.threads = (int) Arguments.atLeast("threads", threads, 1);
      return self();
    }

    /**
     * How long {@code close()} waits for the queue. Handlers are then interrupted, and waiting
     * events go to {@link #onFailure}. The default is 1 minute.
     */
    public final B drainTimeout(Duration timeout) {
      drainTimeout = ReceiverSettings.positive(timeout, "drainTimeout");
      return self();
    }

    /** The clock for timestamps and for the default store. */
    public final B time(TimeSource time) {
      this.time = Objects.requireNonNull(time, "time");
      return self();
    }

    @SuppressWarnings("unchecked") // B is the subclass.
    private B self() {
      return (B) this;
    }

    private ReceiverSettings<E> settings() {
      return new ReceiverSettings<>(
          parser,
          key,
          List.copyOf(routes),
          onFailure,
          List.copyOf(listeners),
          seen == null ? SeenEvents.inMemory(MemorySeenEvents.DEFAULT_CAPACITY, time) : seen,
          lease,
          retention,
          threads,
          capacity,
          drainTimeout);
    }
  }
}
