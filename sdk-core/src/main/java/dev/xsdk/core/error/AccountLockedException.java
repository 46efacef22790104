package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * X has locked the account until its owner signs in on x.com and passes a check (403). Its tokens
 * stay valid, so pollers and bots wait for that.
 *
 * @since 1.2.0
 */
public final class AccountLockedException extends ForbiddenException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public AccountLockedException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(FailureKind.ACCOUNT, message, status, headers, body);
  }
}
