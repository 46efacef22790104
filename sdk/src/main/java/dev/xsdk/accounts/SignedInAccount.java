package dev.xsdk.accounts;

import dev.xsdk.v2.model.User;

/**
 * The user who has just signed in. It holds no token.
 *
 * @param user their id, name and username
 * @since 1.2.0
 */
public record SignedInAccount(User user) {
  /** The X user id, for {@code client.forAccount}. Unlike the username, it never changes. */
  public String userId() {
    return user.id();
  }
}
