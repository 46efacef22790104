package dev.xsdk.testkit.internal.routes;

import dev.xsdk.testkit.internal.state.Account;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who a request is from.
 *
 * @param account null for the app itself
 * @param scopes null unless the token is limited to some scopes
 */
public record Caller(@Nullable Account account, @Nullable Set<String> scopes) {
  public static final Caller APP = new Caller(null, null);
}
