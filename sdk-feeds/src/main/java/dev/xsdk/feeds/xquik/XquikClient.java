package dev.xsdk.feeds.xquik;

import dev.xsdk.core.ClientBuilder;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;

/**
 * A client of Xquik's monitors and webhooks. It is thread-safe, and sends no X credentials. The
 * events go to an {@link XquikReceiver}.
 *
 * <pre>{@code
 * try (XquikClient xquik = XquikClient.builder().apiKey(System.getenv("XQUIK_API_KEY")).build()) {
 *   xquik.monitors().create("XDevelopers", List.of(XquikEventType.TWEET_NEW)).execute();
 * }
 * }</pre>
 *
 * @since 1.2.0
 */
public final class XquikClient extends XquikServices implements AutoCloseable {
  private final Transport transport;

  private XquikClient(Transport transport) {
    super(transport);
    this.transport = transport;
  }

  /** A builder with the default settings and no key. */
  public static Builder builder() {
    return new Builder();
  }

  /** Ends the calls that are under way and closes the connections. */
  @Override
  public void close() {
    transport.close();
  }

  /** Sets up an {@link XquikClient}. */
  public static final class Builder extends ClientBuilder<Builder> {
    private boolean hasKey;

    private Builder() {}

    /** The API key, which is required. */
    public Builder apiKey(String apiKey) {
      secretHeader("x-api-key", "", Arguments.secret("The Xquik key", apiKey));
      hasKey = true;
      return this;
    }

    /**
     * A new client with the settings so far.
     *
     * @throws IllegalStateException if no key was given
     */
    public XquikClient build() {
      if (!hasKey) {
        throw new IllegalStateException("An Xquik client needs a key: call apiKey(key).");
      }
      return new XquikClient(transport());
    }
  }
}
