package dev.xsdk.accounts;

import java.util.Objects;

/**
 * An account has connected to the app, or has left it.
 *
 * @since 1.2.0
 */
public final class AccountEvent {
  /** What happened. After any kind but the first, the app can no longer act for the user. */
  public enum Kind {
    /** The user finished a sign-in, for the first time or again. */
    SIGNED_IN,
    /** The app called {@link Accounts#signOut}. */
    SIGNED_OUT,
    /** X reported that the user withdrew the app's access, and the account was signed out. */
    REVOKED,
    /** X refused the refresh token. The account is now among {@link Accounts#needingSignIn()}. */
    REFUSED
  }

  private final String userId;
  private final Kind kind;

  /** An event, as the SDK or a test makes one. */
  public AccountEvent(String userId, Kind kind) {
    this.userId = Objects.requireNonNull(userId, "userId");
    this.kind = Objects.requireNonNull(kind, "kind");
  }

  /** The account's X user id. */
  public String userId() {
    return userId;
  }

  /** What happened. */
  public Kind kind() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " " + userId;
  }
}
