package dev.xsdk.accounts;

import dev.xsdk.v2.model.User;
import java.util.List;

/**
 * The user who has just signed in. It holds no token.
 *
 * @since 1.2.0
 */
public final class SignedInAccount {
  private final User user;
  private final List<String> scopes;

  SignedInAccount(User user, List<String> scopes) {
    this.user = user;
    this.scopes = scopes;
  }

  /** The X user id, for {@code client.forAccount}. Unlike the username, it never changes. */
  public String userId() {
    return user.id();
  }

  /** The user's id, name and username. */
  public User user() {
    return user;
  }

  /** The scopes that the user granted. */
  public List<String> scopes() {
    return scopes;
  }

  @Override
  public String toString() {
    return "@" + user.username() + " (user " + user.id() + ")";
  }
}
