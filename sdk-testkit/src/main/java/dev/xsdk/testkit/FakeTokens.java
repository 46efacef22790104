package dev.xsdk.testkit;

import dev.xsdk.testkit.internal.state.Tokens;
import java.time.Instant;
import java.util.Objects;

/** A user's OAuth 2 tokens, from {@link FakeAuth#issueTokens}. */
public final class FakeTokens {
  private final Tokens.Grant grant;

  FakeTokens(Tokens.Grant grant) {
    this.grant = grant;
  }

  /** The access token. */
  public String accessToken() {
    return grant.accessToken();
  }

  /** The refresh token, which works once. */
  public String refreshToken() {
    return Objects.requireNonNull(grant.refreshToken());
  }

  /** When the access token stops working, by the fake's clock. */
  public Instant expiresAt() {
    return grant.expiresAt();
  }
}
