package dev.xsdk.core.internal.error;

import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.error.FailureKind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an error response says, and so which kind of failure it is. X gives many causes no type or
 * code, so some can be known only by their wording.
 */
public class ErrorBody {
  /** X's OAuth 1.0a routes respond in XML, which is not a page. */
  private static final Pattern PAGE =
      Pattern.compile(
          "(?is)\\A[\\s\\uFEFF]*+(<(?!\\?xml|errors?\\b|hash\\b)|<.{0,400}<html|error code: 1\\d{3}\\b)");

  private final int httpStatus;
  private final List<ErrorDetail> details;
  private final String reason;
  private final boolean page;

  public ErrorBody(int httpStatus, Map<String, List<String>> headers, String body) {
    this.httpStatus = httpStatus;
    this.details = ErrorBodies.details(body);
    this.reason = ErrorBodies.reason(details, body);
    this.page =
        PAGE.matcher(body).find()
            || headers.keySet().stream().anyMatch("cf-mitigated"::equalsIgnoreCase);
  }

  /** The kind of failure, as far as the response alone shows it. */
  public FailureKind kind() {
    int status = status();
    if (page && Set.of(400, 401, 403, 404).contains(status)) {
      return FailureKind.TEMPORARY;
    }
    if (isAboutTheApp()) {
      return FailureKind.APP;
    }
    if (isAboutTheAccount()) {
      return FailureKind.ACCOUNT;
    }
    // Code 185 is the daily cap on posts.
    if (has("185", "dm-rate-limited", "chat-permissions-unavailable")) {
      return FailureKind.TEMPORARY;
    }
    return switch (status) {
      // v1.1 uses these words for the timeline of a protected account.
      case 401 -> reason.equals("Not authorized.") ? FailureKind.REQUEST : FailureKind.ACCOUNT;
      case 402, 407, 505 -> FailureKind.APP;
      case 408, 420, 425, 429 -> FailureKind.TEMPORARY;
      case 501 -> FailureKind.REQUEST;
      default ->
          switch (status / 100) {
            case 2 -> details.isEmpty() ? FailureKind.TEMPORARY : FailureKind.REQUEST;
            case 3 -> FailureKind.APP;
            case 4 -> FailureKind.REQUEST;
            default -> FailureKind.TEMPORARY;
          };
    };
  }

  /**
   * The v1.1 codes are for a wrong signature (32), a missing permission (93), wrong keys (99), a
   * wrong clock (135), no credentials (215), a restricted or suspended app (261, 416) and too low
   * an access level (453).
   */
  private boolean isAboutTheApp() {
    return has("32", "93", "99", "135", "215", "261", "416", "453")
        || has("invalid_client", "unauthorized_client", "app-suspended")
        || has("client-forbidden", "unsupported-authentication", "oauth1-permissions")
        || says("read-only application", "oauth1 app permissions");
  }

  /** Inside a 200, "suspended" is about a user who was looked up, and not about the caller. */
  private boolean isAboutTheAccount() {
    return isAccountLocked()
        || (httpStatus == 403 && has("user-suspended"))
        || (httpStatus == 403 && says("your account is suspended", "authentication is suspended"))
        || has("64", "89", "invalid_grant")
        || has("dm-sender-read-only", "dm-sender-phone-required", "xchat-setup-required");
  }

  /** Whether the caller's account is locked. Only v1.1 has a code for that. */
  public boolean isAccountLocked() {
    return has("326")
        || (httpStatus == 403 && !page && says("temporarily locked", "unlock your account"));
  }

  /** The HTTP status; for errors in a successful response, the status that they stand for. */
  public int status() {
    if (httpStatus / 100 != 2) {
      return httpStatus;
    }
    if (has("resource-not-found", "Not Found Error", "34", "50", "144")) {
      return 404;
    }
    if (isAboutAField()
        || has(
            "not-authorized-for-resource",
            "resource-unavailable",
            "disallowed-resource",
            "client-forbidden",
            "user-suspended",
            "Authorization Error",
            "Forbidden",
            "63",
            "64")) {
      return 403;
    }
    if (has("invalid-request", "invalid-rules", "duplicate-rules")) {
      return 400;
    }
    if (has("rate-limit-exceeded", "88")) {
      return 429;
    }
    return has("internal-error", "130", "131") ? 500 : httpStatus;
  }

  public List<ErrorDetail> details() {
    return details;
  }

  /** The server's words, on one short line. */
  public String reason() {
    return reason;
  }

  /** Whether an error has one of these as its type, title, code or connection issue. */
  public boolean has(String... names) {
    Set<String> wanted = Set.of(names);
    return details.stream()
        .anyMatch(
            detail ->
                wanted.contains(detail.type().orElse(""))
                    || wanted.contains(detail.title().orElse(""))
                    || wanted.contains(detail.json().string("code").orElse(""))
                    || wanted.contains(detail.json().string("connection_issue").orElse("")));
  }

  /** Whether the server's words hold one of these lower-case phrases. */
  public boolean says(String... phrases) {
    String words = reason.toLowerCase(Locale.ROOT);
    return Stream.of(phrases).anyMatch(words::contains);
  }

  /** Whether it is an HTTP error that says no more than "Forbidden", as for a missing scope. */
  public boolean givesNoReason() {
    return httpStatus / 100 != 2
        && reason.matches("(?i)(403|forbidden|\\W)*")
        && details.stream().allMatch(detail -> detail.type().isEmpty());
  }

  /** Whether it is a page for a browser, which X's API never sends. */
  public boolean isWebPage() {
    return page;
  }

  /** Whether the credentials may not read a field that was asked for. */
  public boolean isAboutAField() {
    return has(
        "not-authorized-for-field",
        "field-unauthorized",
        "Field Authorization Error",
        "Field Unauthorized");
  }
}
