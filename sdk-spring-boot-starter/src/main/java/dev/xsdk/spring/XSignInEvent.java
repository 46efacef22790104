package dev.xsdk.spring;

import dev.xsdk.accounts.SignedInAccount;
import java.security.Principal;
import java.util.Optional;

/**
 * A browser has finished a sign-in at the starter's callback route. Listen to this to link the X
 * account to your own user. It is published while that request is served, so under Spring MVC a
 * listener can use the request's session.
 *
 * @param account who signed in at X. Their tokens are already saved.
 * @param principal your app's own user, if the browser is logged in
 * @since 1.2.0
 */
public record XSignInEvent(SignedInAccount account, Optional<Principal> principal) {}
