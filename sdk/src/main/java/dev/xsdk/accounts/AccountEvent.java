package dev.xsdk.accounts;

/**
 * An account has connected to the app, or has left it.
 *
 * @param userId the account's X user id
 * @param kind what happened
 * @since 1.2.0
 */
public record AccountEvent(String userId, Kind kind) {
  /** After any kind but the first, the app can no longer act for the user. */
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
}
