package dev.xsdk.events;

import static java.time.temporal.ChronoUnit.MINUTES;

import dev.xsdk.accounts.internal.AccountTokens;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.internal.subscriptions.WebhookUrls;
import dev.xsdk.v2.WebhooksEndpoints;
import dev.xsdk.v2.WebhooksReplayRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Registers the addresses that X delivers events to.
 *
 * <pre>{@code
 * client.webhooks().ensure("https://example.com/x").events(userId, EventFamily.MENTIONS).execute();
 * }</pre>
 */
public final class WebhooksService extends WebhooksEndpoints {
  private final Transport transport;
  private final @Nullable Function<String, Credentials> accounts;

  /** For the SDK's own client. */
  public WebhooksService(Transport transport) {
    this(transport, null);
  }

  /**
   * For the SDK's own client.
   *
   * @since 1.2.0
   */
  public WebhooksService(Transport transport, @Nullable AccountTokens accounts) {
    super(transport);
    this.transport = transport;
    this.accounts = accounts == null ? null : accounts::credentials;
  }

  /**
   * Prepares to make sure that a URL is registered, valid and subscribed. The receiver must already
   * be answering there, since X challenges it at once.
   *
   * @throws IllegalArgumentException if X would refuse the URL: it must be HTTPS, without a port,
   *     and of at most 200 characters. A client whose base URL is loopback also takes any loopback
   *     URL.
   */
  @CheckReturnValue
  public WebhookEnsureRequest ensure(String url) {
    WebhookUrls.check(url, transport.baseUrl());
    return new WebhookEnsureRequest(transport, url, accounts);
  }

  /**
   * Asks X to deliver a period's events again. Seconds are dropped, and {@code to} is exclusive. A
   * {@link ReplayEvent} reports the end.
   *
   * @throws IllegalArgumentException unless {@code from} is between 24 hours and 31 minutes ago,
   *     and {@code to} is later and at least 10 minutes ago
   */
  @Override
  @CheckReturnValue
  public WebhooksReplayRequest replay(String webhookId, Instant from, Instant to) {
    Instant now = transport.time().now();
    Instant start = from.truncatedTo(MINUTES);
    Instant end = to.truncatedTo(MINUTES);
    Instant earliest = now.minus(Duration.ofHours(24));
    if (start.isBefore(earliest)) {
      throw new IllegalArgumentException(
          "X replays the last 24 hours only, by whole minutes: from is %s, and the earliest is %s."
              .formatted(start, earliest.minusNanos(1).truncatedTo(MINUTES).plus(1, MINUTES)));
    }
    requireAge("from", start, 31, now);
    requireAge("to", end, 10, now);
    if (!start.isBefore(end)) {
      throw new IllegalArgumentException(
          "A replay covers at least one whole minute, but from is %s and to is %s."
              .formatted(start, end));
    }
    return super.replay(webhookId, start, end);
  }

  private static void requireAge(String name, Instant time, int minutes, Instant now) {
    Instant latest = now.minus(minutes, MINUTES).truncatedTo(MINUTES);
    if (time.isAfter(latest)) {
      throw new IllegalArgumentException(
          "X needs a replay's %s to be at least %d minutes ago: it is %s, and the latest is %s."
              .formatted(name, minutes, time, latest));
    }
  }
}
