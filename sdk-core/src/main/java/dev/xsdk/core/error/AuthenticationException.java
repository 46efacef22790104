package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** X does not accept the credentials (401), or would not issue or renew a token. */
public final class AuthenticationException extends ApiException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String account;

  /** A failure with the response that reported it. */
  public AuthenticationException(
      String message, int status, Map<String, List<String>> headers, String body) {
    this(message, status, headers, body, null);
  }

  /**
   * A failure of an account in a token store, with the response that reported it.
   *
   * @since 1.1.0
   */
  public AuthenticationException(
      String message,
      int status,
      Map<String, List<String>> headers,
      String body,
      @Nullable String account) {
    super(message, status, headers, body);
    this.account = account;
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public AuthenticationException(
      FailureKind kind,
      String message,
      int status,
      Map<String, List<String>> headers,
      String body,
      @Nullable String account) {
    super(kind, message, status, headers, body);
    this.account = account;
  }

  /**
   * The account's name in its token store, if the credentials came from one. It is empty when X
   * refused the app's own keys, since no user can mend that.
   *
   * @since 1.1.0
   */
  public Optional<String> account() {
    return Optional.ofNullable(account);
  }
}
