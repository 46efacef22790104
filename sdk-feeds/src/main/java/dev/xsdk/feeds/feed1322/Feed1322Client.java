package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.stream.EventDecoder;
import dev.xsdk.core.stream.EventSource;
import dev.xsdk.feeds.feed1322.internal.Feed1322EventCodec;
import dev.xsdk.feeds.feed1322.model.Feed1322DeleteEvent;
import dev.xsdk.feeds.feed1322.model.Feed1322Event;
import dev.xsdk.feeds.feed1322.model.Feed1322EventType;
import dev.xsdk.feeds.feed1322.model.Feed1322Tier;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetEvent;
import dev.xsdk.feeds.internal.FeedSocket;
import dev.xsdk.feeds.internal.TweetIds;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A client of 1322's REST calls and sockets. It is thread-safe, and sends no X credentials. Its own
 * REST calls use the first key that it was given; {@link #tier} picks another.
 *
 * <pre>{@code
 * try (Feed1322Client feed = Feed1322Client.builder().apiKey(Feed1322Tier.NORMAL, key).build()) {
 *   feed.tracked().add("XDevelopers").execute();
 *   try (var events = feed.events().open()) {
 *     for (Feed1322Event event : events) {
 *       System.out.println(event.type());
 *     }
 *   }
 * }
 * }</pre>
 */
public final class Feed1322Client extends Feed1322Services implements AutoCloseable {
  private record Access(Transport transport, FeedSocket socket) {}

  private final Map<Feed1322Tier, Access> tiers;

  /** A stage can arrive after the deletion of its tweet. */
  private final Set<String> deleted =
      Collections.newSetFromMap(Lru.map(Feed1322Merger.MAX_DELETED));

  private Feed1322Client(Map<Feed1322Tier, Access> tiers) {
    super(tiers.values().iterator().next().transport);
    this.tiers = tiers;
  }

  /** A builder with the default settings and no key. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The REST calls with one tier's key. Each tier tracks its own accounts.
   *
   * @throws IllegalArgumentException if the client has no key for the tier
   */
  public Feed1322Services tier(Feed1322Tier tier) {
    return new Feed1322Services(access(tier).transport);
  }

  /**
   * The sockets of every tier that has a key, as one stream. An event that both carry is delivered
   * once. A tweet comes in several stages, which a {@link Feed1322Merger} joins. A stage that
   * arrives after its tweet's deletion is dropped, and a tweet with no readable id is reported as
   * an error.
   */
  public EventSource<Feed1322Event> events() {
    return stream(tiers.values().stream().map(Access::socket).toList());
  }

  /**
   * The socket of one tier.
   *
   * @throws IllegalArgumentException if the client has no key for the tier
   */
  public EventSource<Feed1322Event> events(Feed1322Tier tier) {
    return stream(List.of(access(tier).socket));
  }

  /** Ends the calls and sockets that are under way and closes the connections. */
  @Override
  public void close() {
    tiers.values().forEach(access -> access.transport.close());
  }

  private Access access(Feed1322Tier tier) {
    Access access = tiers.get(tier);
    if (access == null) {
      throw new IllegalArgumentException(
          "This client has no key for the " + tier + " tier: give one to apiKey(tier, key).");
    }
    return access;
  }

  private EventSource<Feed1322Event> stream(List<FeedSocket> sockets) {
    return FeedSocket.stream("1322", sockets, new Feed1322Decoder());
  }

  private final class Feed1322Decoder implements EventDecoder<Feed1322Event> {
    @Override
    public @Nullable Feed1322Event decode(byte[] frame) {
      Feed1322Event event = Json.read(frame, Feed1322EventCodec.INSTANCE);
      if (event instanceof Feed1322DeleteEvent deletion) {
        deleted.add(idOf(deletion.tweet()));
      }
      boolean late =
          event instanceof Feed1322TweetEvent stage && deleted.contains(idOf(stage.tweet()));
      return late ? null : event;
    }

    private String idOf(Feed1322Tweet tweet) {
      if (!TweetIds.isReadable(tweet.id())) {
        throw TweetIds.unreadable("1322");
      }
      return tweet.id();
    }

    /** With the type, since 1322 does not say that each stage of a tweet has an id of its own. */
    @Override
    public @Nullable String idOf(Feed1322Event event) {
      String type = event.type().map(Feed1322EventType::value).orElse("");
      return event.id().filter(id -> !id.isEmpty()).map(id -> type + " " + id).orElse(null);
    }
  }

  /** Sets up a {@link Feed1322Client}. Its base URL applies to the sockets too. */
  public static final class Builder extends ClientBuilder<Builder> {
    private final Map<Feed1322Tier, String> keys = new LinkedHashMap<>();

    private Builder() {}

    /**
     * The key of a tier. A hybrid plan has one for each.
     *
     * @throws IllegalArgumentException if the tier is unknown, since it names a host
     */
    public Builder apiKey(Feed1322Tier tier, String apiKey) {
      if (!tier.isKnown()) {
        throw new IllegalArgumentException("1322's tiers are normal and ultimate");
      }
      String key = Arguments.secret("The 1322 key", apiKey);
      keys.put(tier, key);
      return authorize(key);
    }

    /**
     * A new client with the settings so far.
     *
     * @throws IllegalStateException if no key was given
     */
    public Feed1322Client build() {
      if (keys.isEmpty()) {
        throw new IllegalStateException("A 1322 client needs a key: call apiKey(tier, key).");
      }
      Map<Feed1322Tier, Access> tiers = new LinkedHashMap<>();
      keys.forEach(
          (tier, key) -> {
            Transport transport = authorize(key).transport();
            String name = "1322's " + tier + " socket";
            String origin = "https://ws." + tier + ".1322.io";
            FeedSocket socket = new FeedSocket(name, transport, origin, "/ws/" + tier, key);
            tiers.put(tier, new Access(transport, socket));
          });
      return new Feed1322Client(tiers);
    }

    private Builder authorize(String key) {
      return secretHeader("Authorization", "Bearer ", key);
    }
  }
}
