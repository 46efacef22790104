package dev.xsdk.feeds.xquik;

import dev.xsdk.core.webhook.SignatureScheme;
import java.time.Duration;

/** How Xquik signs the deliveries of a webhook. */
public enum XquikEdition {
  /** The earlier edition, which signs only the body. A recorded delivery stays valid for ever. */
  BODY_ONLY(signature().build()),

  /** The later edition: each delivery has a time within 5 minutes of ours, and a new nonce. */
  TIMESTAMP_AND_NONCE(
      signature()
          .timestamp("X-Xquik-Timestamp", Duration.ofMinutes(5))
          .nonce("X-Xquik-Nonce")
          .build());

  @SuppressWarnings("ImmutableEnumChecker") // A scheme is immutable.
  private final SignatureScheme scheme;

  XquikEdition(SignatureScheme scheme) {
    this.scheme = scheme;
  }

  /** The scheme, which can also sign deliveries for a test. */
  public SignatureScheme scheme() {
    return scheme;
  }

  private static SignatureScheme.Builder signature() {
    return SignatureScheme.builder("X-Xquik-Signature").prefix("sha256=").hex();
  }
}
