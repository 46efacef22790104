package dev.xsdk.feeds.xanguard;

import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.stream.EventDecoder;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.EventSource;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.feeds.internal.FeedSocket;
import dev.xsdk.feeds.xanguard.model.XanguardAddOn;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A client of Xanguard's REST calls and sockets. It is thread-safe, and sends no X credentials.
 *
 * <pre>{@code
 * try (XanguardClient xanguard = XanguardClient.builder().apiKey(key).build()) {
 *   xanguard.accounts().add(List.of("XDevelopers")).execute();
 *   try (var alerts = xanguard.alerts().open()) {
 *     for (XanguardAlert alert : alerts) {
 *       System.out.println(FeedViews.of(alert).text());
 *     }
 *   }
 * }
 * }</pre>
 */
public final class XanguardClient extends XanguardServices implements AutoCloseable {
  private static final String ORIGIN = "https://api.xanguard.tech";
  private static final Pattern ADD_ON = Pattern.compile("[\\w-]{1,64}(/[\\w-]{1,64}){0,3}");

  private final Transport transport;
  private final String key;
  private final @Nullable SeenEvents seen;

  private XanguardClient(Transport transport, String key, @Nullable SeenEvents seen) {
    super(transport);
    this.transport = transport;
    this.key = key;
    this.seen = seen;
  }

  /** A builder with the default settings and no key. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The alert socket. A tweet that comes twice is delivered once, and one with no readable id is
   * reported as an error.
   */
  public EventSource<XanguardAlert> alerts() {
    return socket("Xanguard's alert socket", "/v1/ws", new AlertDecoder(seen));
  }

  /**
   * An add-on socket, with each frame as it came. On the realtime socket, {@link
   * XanguardAddOn#PROFILE_CHANGES}, the client logs in and sends heartbeats, and delivers only the
   * events.
   *
   * @throws IllegalArgumentException if the name is not plain segments of a path
   */
  public EventSource<JsonObject> addOn(XanguardAddOn addOn) {
    if (!ADD_ON.matcher(addOn.value()).matches()) {
      throw new IllegalArgumentException(
          "An add-on's name is letters, digits and hyphens, with slashes between, as dt/realtime");
    }
    return socket(
        "Xanguard's " + addOn + " socket",
        "/v1/" + addOn + "/ws",
        frame -> Json.read(frame, Codecs.OBJECT));
  }

  /** Ends the calls and sockets that are under way and closes the connections. */
  @Override
  public void close() {
    transport.close();
  }

  private <T> EventSource<T> socket(String name, String path, EventDecoder<T> decoder) {
    return FeedSocket.stream(
        name, List.of(new FeedSocket(name, transport, ORIGIN, path, key)), decoder);
  }

  /** Sets up a {@link XanguardClient}. Its base URL applies to the sockets too. */
  public static final class Builder extends ClientBuilder<Builder> {
    private @Nullable String key;
    private @Nullable SeenEvents seen;

    private Builder() {}

    /** The API key, which is required. */
    public Builder apiKey(String apiKey) {
      key = Arguments.secret("The Xanguard key", apiKey);
      return secretHeader("Authorization", "Bearer ", key);
    }

    /**
     * Has the alert socket drop the tweets that this store has seen, and record its own there for 5
     * minutes. Give the same store to a {@link XanguardReceiver} to take each tweet from whichever
     * is first.
     */
    public Builder seenEvents(SeenEvents store) {
      seen = Objects.requireNonNull(store, "store");
      return this;
    }

    /**
     * A new client with the settings so far.
     *
     * @throws IllegalStateException if no key was given
     */
    public XanguardClient build() {
      if (key == null) {
        throw new IllegalStateException("A Xanguard client needs a key: call apiKey(key).");
      }
      return new XanguardClient(transport(), key, seen);
    }
  }
}
