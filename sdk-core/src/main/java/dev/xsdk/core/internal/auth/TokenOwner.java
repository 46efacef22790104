package dev.xsdk.core.internal.auth;

import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.error.ErrorBodies;
import java.util.Objects;
import java.util.Optional;

/** The X user whom a token acts for. The username is empty where X was not asked. */
public record TokenOwner(String id, String username) {
  /** A user id as it was pasted, which must be X's numeric one. */
  public static String checkId(String userId) {
    Objects.requireNonNull(
        userId, "userId is null. If it comes from a variable, that variable is not set.");
    String id = PastedText.unwrap(userId);
    if (!id.matches("[0-9]{1,19}")) {
      throw new IllegalArgumentException(
          "This needs the user's numeric id, not \"%s\". users().byUsername(name) gives it."
              .formatted(ErrorBodies.oneLine(userId)));
    }
    return id;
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
