package dev.xsdk.core.internal.auth;

import java.util.Optional;

/** The X user whom a token acts for. The username is empty where X was not asked. */
public record TokenOwner(String id, String username) {
  /** Whether a text is one of X's numeric user ids. */
  public static boolean isId(String text) {
    return text.matches("[0-9]{1,19}");
  }

  /** The id that an OAuth 1.0a token starts with, before a hyphen. */
  public static Optional<String> idInOAuth1Token(String token) {
    return token.matches("[0-9]{1,19}-.+")
        ? Optional.of(token.substring(0, token.indexOf('-')))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return username.isEmpty() ? "user " + id : "@" + username + " (user " + id + ")";
  }
}
