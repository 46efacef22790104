package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.http.Checks;

/** A bearer or access token that the caller gave, and that cannot be renewed. */
public final class FixedToken extends Identity {
  private final Grant grant;

  public FixedToken(AuthScheme scheme, String token) {
    super(scheme, Checks.secret("token", token), "");
    this.grant = new Grant.Bearer(token.strip());
  }

  @Override
  public Grant grant(TokenEndpoint endpoint) {
    return grant;
  }
}
