package dev.xsdk.core.internal.http;

import dev.xsdk.core.error.AccountLockedException;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.DuplicatePostException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.TooManyConnectionsException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.internal.error.ErrorBodies;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a response that reports an error into the exception of its kind. */
public final class ApiExceptions {
  /** What to do about a refusal, from one who knows the request. */
  public interface Advice {
    /** Whole sentences, or nothing where the cause is not known: a guess would mislead. */
    String on(ErrorResponse refusal);
  }

  private static final String FIREWALL =
      "This response is not from X's API: a firewall or proxy on the way blocked the request, so it says"
          + " nothing about the credentials. Try again later, or from another network.";

  private final String what;
  private final BufferedResponse response;
  private final String body;
  private final ErrorResponse error;
  private final Map<String, List<String>> headers = new TreeMap<>();
  private final Collection<String> secrets;
  private final Instant now;
  private String note = "";
  private @Nullable String account;
  private boolean fromX = true;
  private boolean appIsAtFaultFor401;
  private boolean mayLackScope;

  /** Reads the response to the call that {@code what} names. */
  public ApiExceptions(
      String what, BufferedResponse response, Collection<String> secrets, Instant now) {
    this.now = now;
    this.what = what;
    this.response = response;
    this.secrets = secrets;
    this.body = response.text(secrets);
    this.error = new ErrorResponse(response, body, now);
    response
        .headers()
        .toMultimap()
        .forEach(
            (name, values) ->
                headers.put(
                    name, values.stream().map(v -> BufferedResponse.redact(v, secrets)).toList()));
  }

  /** Ends the message with these sentences, whatever the kind of failure. */
  public void note(String sentences) {
    note = sentences;
  }

  /** Names the stored account whose tokens the request used. */
  public ApiExceptions forAccount(@Nullable String account) {
    this.account = account;
    return this;
  }

  /** Says that the request carried the app's own token, so a 401 is no fault of a user's. */
  public void sentAsApp() {
    appIsAtFaultFor401 = true;
  }

  /** Says that the request's signature held this machine's time, which X checks. */
  public void signedWithTime() {
    appIsAtFaultFor401 = error.wrongClock().isPresent();
  }

  /** Says that the user's token is not known to have every scope that the request needs. */
  public void mayLackScope() {
    mayLackScope = true;
  }

  /** The exception for a token that X would not issue, which it says with a 400, 401 or 403. */
  public ApiException ofGrant(Advice advice) {
    if (!Set.of(400, 401, 403).contains(response.status()) || isSpendCap()) {
      return ofCall(refusal -> "");
    }
    // X's own 403 on these routes always gives a reason.
    return error.isWebPage() || (error.givesNoReason() && response.status() == 403)
        ? new ApiException(
            FailureKind.TEMPORARY, message(FIREWALL), response.status(), headers, body)
        : notAuthenticated(advice.on(error));
  }

  /**
   * The exception for a response from an API other than X's, to which our advice does not apply.
   */
  public ApiException ofOtherApi() {
    fromX = false;
    appIsAtFaultFor401 = true;
    return ofCall(refusal -> "");
  }

  /** The exception for a response from X. */
  public ApiException ofCall(Advice advice) {
    // This comes first, because X has sent it with the same problem type as a lack of credit.
    if (fromX && isSpendCap()) {
      return make(
          UsageCapException::new,
          "This is the spending limit that is set in X's developer console, and more credit does not"
              + " lift it. Raise the limit there, or wait for the next billing cycle.");
    }
    if (response.status() == 402 || error.has("credits", "credits-depleted", "CreditsDepleted")) {
      return make(OutOfCreditsException::new, "Add credit in X's developer console.");
    }
    if (error.has("usage-capped", "UsageCapExceeded")) {
      return make(
          UsageCapException::new,
          "The cap lasts until the next billing cycle, or until it is raised.");
    }
    if (error.has("TooManyConnections")) {
      return make(
          TooManyConnectionsException::new,
          "Close the app's other connections to this stream, or end them all with DELETE"
              + " /2/connections/all.");
    }
    int status = error.status();
    boolean blocked = fromX && error.isWebPage();
    return switch (status) {
      case 400, 422 -> make(BadRequestException::new, blocked ? FIREWALL : advice.on(error));
      case 401 -> blocked ? make(ApiException::new, FIREWALL) : notAuthenticated(advice.on(error));
      case 403 -> blocked ? make(ForbiddenException::new, FIREWALL) : forbidden(advice);
      case 404 -> make(NotFoundException::new, advice.on(error));
      case 420, 429 -> {
        Instant reset = RateLimitHeaders.resetAt(response.headers(), now);
        String when = reset == null ? "Try again later." : "The limit resets at " + reset + ".";
        yield new RateLimitException(message(when), response.status(), headers, body, reset);
      }
      default ->
          status >= 500
              ? make(ServerException::new, "")
              : make(
                  ApiException::new,
                  status / 100 == 3
                      ? "Redirects are not followed, to keep credentials on one host: check the base URL."
                      : advice.on(error));
    };
  }

  private boolean isSpendCap() {
    return error.has("spend-cap-reached", "SpendCapReached")
        || (Set.of(402, 403, 429).contains(response.status())
            && !error.isWebPage()
            && error.says("spend cap", "spending cap", "spend limit", "spending limit"));
  }

  private ApiException forbidden(Advice advice) {
    if (error.has("187") || error.says("duplicate content", "status is a duplicate")) {
      return make(DuplicatePostException::new, "The same text is already posted.");
    }
    if (fromX && error.isAccountLocked()) {
      return make(
          AccountLockedException::new, "The account's owner must sign in on x.com to unlock it.");
    }
    boolean scope = mayLackScope && (error.givesNoReason() || error.says("scope"));
    return new ForbiddenException(
        scope ? FailureKind.ACCOUNT : error.kind(),
        message(fromX ? advice.on(error) : ""),
        response.status(),
        headers,
        body);
  }

  private ApiException notAuthenticated(String advice) {
    // A token that X will not issue is never the fault of the request that needed it.
    FailureKind kind =
        error.kind() == FailureKind.REQUEST && response.status() != 401
            ? FailureKind.ACCOUNT
            : error.kind();
    if (appIsAtFaultFor401 && (kind == FailureKind.ACCOUNT || !fromX)) {
      kind = FailureKind.APP;
    }
    return new AuthenticationException(
        kind,
        message(advice),
        response.status(),
        headers,
        body,
        kind == FailureKind.APP ? null : account);
  }

  private ApiException make(Kind kind, String advice) {
    return kind.make(message(fromX ? advice : ""), response.status(), headers, body);
  }

  private String message(String advice) {
    String reason = error.reason();
    String id = response.headers().get("x-transaction-id");
    // Once more, since JSON escapes can hide a secret from the first pass.
    return BufferedResponse.redact(
        what
            + (response.isSuccessful()
                ? (error.details().isEmpty() ? " gave no data" : " gave only errors")
                : " failed with HTTP " + response.status())
            + (reason.isEmpty() ? "" : ": " + reason)
            + (reason.endsWith(".") ? "" : ".")
            + (advice.isEmpty() ? "" : " " + advice)
            + (note.isEmpty() ? "" : " " + note)
            + (id == null ? "" : " (request id " + ErrorBodies.oneLine(id) + ")"),
        secrets);
  }

  private interface Kind {
    ApiException make(String message, int status, Map<String, List<String>> headers, String body);
  }
}
