package dev.xsdk.spring;

import static dev.xsdk.spring.PropertyValues.text;

import dev.xsdk.XClient;
import dev.xsdk.accounts.AccountEvent;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.EventsEnsureRequest;
import dev.xsdk.events.WebhookEnsureRequest;
import dev.xsdk.events.XReceiver;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.SmartLifecycle;

/**
 * Opens the activity stream, and registers the webhook and the subscriptions. It starts after the
 * web server, and registers in the background with retries: X challenges the address at once, and a
 * load balancer may send nothing to this instance until it has started.
 */
final class EventSubscriptions implements SmartLifecycle {
  private static final System.Logger LOG = System.getLogger("dev.xsdk.spring");
  private static final Backoff BACKOFF =
      Backoff.doubling(Duration.ofSeconds(2), Duration.ofMinutes(10));
  private static final int ATTEMPTS = 10;

  private final ObjectProvider<XClient> client;
  private final ObjectProvider<XReceiver> receiver;
  private final Stores stores;
  private final EventProperties events;
  private final @Nullable String url;
  private final @Nullable String userId;
  private volatile boolean running;
  private volatile @Nullable ScheduledExecutorService background;
  private volatile StreamState beforeOpen = StreamState.CONNECTING;
  private volatile @Nullable StreamHandle stream;
  private volatile @Nullable String progress;
  private volatile @Nullable String webhookId;

  EventSubscriptions(
      ObjectProvider<XClient> client,
      ObjectProvider<XReceiver> receiver,
      Stores stores,
      WebhookProperties webhook,
      EventProperties events) {
    this.client = client;
    this.receiver = receiver;
    this.stores = stores;
    this.events = events;
    this.url = text(webhook.url()).orElse(null);
    this.userId = text(events.userId()).orElse(null);
    if (url != null && text(webhook.path()).isEmpty()) {
      throw new IllegalStateException("x.webhook.url needs x.webhook.path, to receive at.");
    }
    if (subscribes() && url == null && !events.stream()) {
      throw new IllegalStateException(
          "x.events.subscribe needs a way for events to come. Set x.webhook.url, or x.events.stream=true.");
    }
    if (!events.subscribeAccounts().isEmpty()) {
      client.getObject().accounts().addListener(this::subscribeIfSignedIn);
    }
    // The SDK checks these as it prepares a request, which sends nothing.
    PropertyValues.use("x.webhook.url", url, given -> client.getObject().webhooks().ensure(given));
    PropertyValues.use(
        "x.events.user-id",
        userId,
        id -> client.getObject().events().ensure(id, EventFamily.MENTIONS));
  }

  /** Pending, done or failed; empty if there is nothing to register. */
  Optional<String> progress() {
    return Optional.ofNullable(progress);
  }

  Optional<StreamState> streamState() {
    StreamHandle open = stream;
    return Optional.of(open == null ? beforeOpen : open.state()).filter(state -> events.stream());
  }

  @Override
  public void start() {
    running = true;
    // Two threads, since opening the stream blocks. They end when there is nothing to do.
    ScheduledThreadPoolExecutor threads =
        new ScheduledThreadPoolExecutor(2, DaemonThreads.named("x-sdk-subscriptions"));
    threads.setKeepAliveTime(1, TimeUnit.MINUTES);
    threads.allowCoreThreadTimeOut(true);
    background = threads;
    if (events.stream()) {
      XClient x = client.getObject();
      XReceiver listener = receiver.getObject();
      inBackground(Duration.ZERO, () -> openStream(x, listener));
    }
    if (url != null || subscribes()) {
      XClient x = client.getObject();
      progress = "pending";
      withRetries(Duration.ZERO, 1, () -> register(x), outcome -> progress = outcome);
    }
  }

  @Override
  public void stop() {
    running = false;
    Optional.ofNullable(background).ifPresent(ScheduledExecutorService::shutdownNow);
    Optional.ofNullable(stream).ifPresent(StreamHandle::close);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  private boolean subscribes() {
    return !events.subscribe().isEmpty() || !events.subscribeAccounts().isEmpty();
  }

  private void inBackground(Duration delay, Runnable work) {
    ScheduledExecutorService threads = background;
    try {
      if (threads != null) {
        var unused = threads.schedule(work, delay.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (RejectedExecutionException stopped) {
      // The next start subscribes to whatever is missing.
    }
  }

  /** Opening blocks for the first attempt, and X's refusal must not keep the app from starting. */
  private void openStream(XClient x, XReceiver listener) {
    StreamOptions oneHolder =
        StreamOptions.builder().lease(stores.streamLease(), "activity").build();
    try {
      StreamHandle opened = x.streams().activity().listen(oneHolder, listener);
      stream = opened;
      if (!running) {
        opened.close();
      }
    } catch (XException e) {
      beforeOpen = StreamState.FAILED;
      LOG.log(running ? Level.ERROR : Level.DEBUG, "Could not open X's activity stream.", e);
    }
  }

  private void withRetries(Duration delay, int attempt, Runnable work, Consumer<String> onEnd) {
    inBackground(
        delay,
        () -> {
          try {
            work.run();
            onEnd.accept("done");
          } catch (RuntimeException e) {
            if (attempt == ATTEMPTS || !(e instanceof XException)) {
              onEnd.accept("failed");
              LOG.log(Level.ERROR, "Gave up subscribing to X's events until the next start.", e);
              return;
            }
            Duration pause = BACKOFF.after(attempt);
            LOG.log(
                running ? Level.WARNING : Level.DEBUG,
                "Could not subscribe to X's events. The next try is in %s s. %s"
                    .formatted(pause.toSeconds(), e.getMessage()));
            withRetries(pause, attempt + 1, work, onEnd);
          }
        });
  }

  private void register(XClient x) {
    WebhookEnsureRequest webhook = url == null ? null : x.webhooks().ensure(url);
    for (EventFamily family : events.subscribe()) {
      String user = userId == null ? x.userId() : userId;
      if (webhook == null) {
        x.events().ensure(user, family).execute();
      } else {
        webhook = webhook.events(user, family);
      }
    }
    webhookId = webhook == null ? null : webhook.execute().id();
    if (!events.subscribeAccounts().isEmpty()) {
      subscribe(x.accounts().userIds());
    }
  }

  /**
   * A sign-in before the webhook is registered needs nothing, since registering then subscribes
   * every account.
   */
  private void subscribeIfSignedIn(AccountEvent event) {
    if (event.kind() == AccountEvent.Kind.SIGNED_IN && (url == null || webhookId != null)) {
      withRetries(Duration.ZERO, 1, () -> subscribe(List.of(event.userId())), outcome -> {});
    }
  }

  private void subscribe(List<String> userIds) {
    List<EventFamily> families = events.subscribeAccounts();
    EventsEnsureRequest request =
        client
            .getObject()
            .events()
            .ensureAll(userIds, families.get(0), families.toArray(EventFamily[]::new));
    String webhook = webhookId;
    (webhook == null ? request : request.webhookId(webhook)).execute();
  }
}
