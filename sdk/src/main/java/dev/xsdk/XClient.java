package dev.xsdk;

import dev.xsdk.compliance.ComplianceService;
import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.events.WebhooksService;
import dev.xsdk.media.MediaService;
import dev.xsdk.streams.RulesService;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v1.V1Services;
import dev.xsdk.v2.V2Services;

/**
 * A client of the X API. It is thread-safe and holds the connections, so make one and keep it.
 *
 * <pre>{@code
 * try (XClient client = XClient.builder().credentials(Credentials.bearer(token)).build()) {
 *   for (Tweet tweet : client.tweets().search("java lang:en").limit(50).items()) {
 *     System.out.println(tweet.text());
 *   }
 * }
 * }</pre>
 */
public final class XClient extends V2Services implements AutoCloseable {
  private final Transport transport;

  private XClient(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /** A builder with the default settings and no credentials. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads, searches, posts and reacts to tweets. */
  public TweetsService tweets() {
    return new TweetsService(transport);
  }

  /** Uploads images and videos. */
  public MediaService media() {
    return new MediaService(transport);
  }

  /** Finds which stored tweets and users must be deleted. */
  public ComplianceService compliance() {
    return new ComplianceService(transport);
  }

  /** The rules of the filtered stream. */
  public RulesService rules() {
    return new RulesService(transport);
  }

  /** Registers webhooks. */
  public WebhooksService webhooks() {
    return new WebhooksService(transport);
  }

  /** The older v1.1 API, through the same connections and settings. */
  public V1Services v1() {
    return new V1Services(transport) {};
  }

  /** Ends the calls and streams that are under way and lets go of the connections. */
  @Override
  public void close() {
    transport.close();
  }

  /** Sets up an {@link XClient}. */
  public static final class Builder extends ClientBuilder<Builder> {
    private Builder() {}

    /** A new client with the settings so far. */
    public XClient build() {
      return new XClient(transport());
    }
  }
}
