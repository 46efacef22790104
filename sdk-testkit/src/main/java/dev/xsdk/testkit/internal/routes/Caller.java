package dev.xsdk.testkit.internal.routes;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.testkit.internal.state.Account;
import org.jspecify.annotations.Nullable;

/** Who a request is from; {@code account} is null for the app itself. */
public record Caller(AuthScheme scheme, @Nullable Account account) {
  public static final Caller APP = new Caller(AuthScheme.APP_BEARER, null);
}
