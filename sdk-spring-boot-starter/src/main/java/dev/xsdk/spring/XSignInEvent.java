package dev.xsdk.spring;

import dev.xsdk.accounts.SignedInAccount;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A browser has finished a sign-in at the starter's callback route. Listen to this to link the X
 * account to your own user. It is published while that request is served, so under Spring MVC a
 * listener can use the request's session.
 *
 * @since 1.2.0
 */
public final class XSignInEvent {
  private final SignedInAccount account;
  private final @Nullable Principal principal;

  XSignInEvent(SignedInAccount account, @Nullable Principal principal) {
    this.account = account;
    this.principal = principal;
  }

  /** Who signed in at X. Their tokens are already saved. */
  public SignedInAccount account() {
    return account;
  }

  /** Your app's own user, if the browser is logged in. */
  public Optional<Principal> principal() {
    return Optional.ofNullable(principal);
  }

  @Override
  public String toString() {
    return "XSignInEvent[" + account + "]";
  }
}
