package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.auth.Authorizer;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.http.SendGuard;
import dev.xsdk.core.internal.http.UnsignedRequest;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;

/**
 * What calls and streams share: the choice of credentials, signing each attempt, one renewal after
 * a 401, and cancellation. One thread at a time uses it, and any may cancel it.
 */
final class AttemptSender {
  private final Call<?> request;
  private final Endpoint<?> endpoint;
  private final ClientSettings settings;
  private final TimeSource time;
  private final TokenEndpoint tokens;
  private final ClockSkew skew;
  private final UnsignedRequest outgoing;
  private final @Nullable AbstractCredentials identity;
  private volatile boolean cancelled;
  private volatile okhttp3.@Nullable Call current;
  private @Nullable Authorizer grant;
  private boolean renewed;
  private int attempts;
  private long startedAt;

  AttemptSender(
      Call<?> call,
      ClientSettings settings,
      HttpTransport.Shared shared,
      List<AbstractCredentials> ofClient,
      @Nullable Transfer transfer) {
    List<AbstractCredentials> ofCall = call.options().credentials();
    this.request = call;
    this.endpoint = call.endpoint();
    this.settings = settings;
    this.time = settings.route().time();
    this.skew = shared.skew();
    this.tokens = shared.tokens().forCall(settings.route());
    this.identity = choose(endpoint, ofCall == null ? ofClient : ofCall);
    this.outgoing =
        transfer == null
            ? RequestEncoder.encode(call, settings.route())
            : RequestEncoder.encode(transfer, call, settings.route());
    shared.retirements().warnOnce(call, scheme(), time.now());
  }

  private @Nullable AuthScheme scheme() {
    return identity == null ? null : identity.scheme();
  }

  /** Null for an operation that takes no credentials. */
  @Nullable AbstractCredentials identity() {
    return identity;
  }

  @Nullable RequestBody body() {
    return outgoing.body();
  }

  /** Holds the worst case of one attempt, and names the hold; null if none is needed. */
  @Nullable String holdBudget(Duration timeout) {
    try {
      return settings.spendTracker().hold(request, timeout);
    } catch (BudgetExceededException e) {
      throw refused(e);
    }
  }

  /** Gets the credentials ready, which blocks if a token must be fetched or renewed. */
  void authorize() {
    grant = identity == null ? null : identity.grant(tokens);
  }

  /** A newly signed attempt. */
  okhttp3.Call newCall(OkHttpClient client, SendGuard guard) {
    Authorizer signer = grant;
    okhttp3.Call call =
        client.newCall(
            signer == null
                ? guard.request(outgoing, null)
                : guard.signedRequest(outgoing, () -> signer.authorization(outgoing, time.now())));
    current = call;
    checkNotCancelled();
    startedAt = System.nanoTime();
    return call;
  }

  /** Tells the listeners how the attempt ended; the status is 0 if no response came. */
  void report(int status, Headers headers, @Nullable XException failure) {
    skew.note(headers, time.now());
    long nanos = System.nanoTime() - startedAt;
    var attempt =
        new CallListeners.Attempt(endpoint, ++attempts, nanos, status, headers, failure, false);
    settings.events().attempted(attempt);
  }

  /** Tells the listeners that the budget or a window ends the call without another request. */
  <E extends XException> E refused(E reason) {
    var attempt = new CallListeners.Attempt(endpoint, ++attempts, 0, 0, Headers.of(), reason, true);
    settings.events().attempted(attempt);
    return reason;
  }

  /** Whether this failure is a first 401, and there now is another token to try. */
  boolean renewAfter(XException failure) {
    if (renewed
        || identity == null
        || grant == null
        || !(failure instanceof ApiException api)
        || api.status() != 401) {
      return false;
    }
    renewed = identity.renew(grant, api, tokens);
    return renewed;
  }

  ApiException failureOf(BufferedResponse response) {
    ApiExceptions failures =
        new ApiExceptions(endpoint.toString(), response, secrets(), time.now());
    failures.note(RetirementNotices.explain(request, scheme(), response.status(), time.now()));
    if (identity == null) {
      return failures.ofOtherApi();
    }
    if (identity.scheme() == AuthScheme.APP_BEARER) {
      failures.sentAsApp();
    } else if (identity.scheme() == AuthScheme.OAUTH1_USER) {
      failures.signedWithTime();
    } else if (!identity.scopes().containsAll(endpoint.scopes())) {
      failures.mayLackScope();
    }
    return failures.forAccount(identity.account()).ofCall(new CallAdvice(request, identity));
  }

  /** The failure of an attempt that had no whole response. */
  XException failureOf(Exception cause, SendGuard guard) {
    if (isCancelled()) {
      return cancellation(cause);
    }
    return guard.failure(endpoint.toString(), outgoing, cause, secrets());
  }

  List<String> secrets() {
    List<String> secrets = new ArrayList<>(settings.secrets());
    if (grant != null) {
      secrets.addAll(grant.secrets());
    }
    return secrets;
  }

  void cancel() {
    cancelled = true;
    tokens.cancelled().complete(null);
    okhttp3.Call call = current;
    if (call != null) {
      call.cancel();
    }
  }

  boolean isCancelled() {
    return cancelled || Thread.currentThread().isInterrupted();
  }

  void checkNotCancelled() {
    if (isCancelled()) {
      throw cancellation(null);
    }
  }

  CallCancelledException cancellation(@Nullable Throwable cause) {
    return new CallCancelledException(
        endpoint + (cancelled ? " was cancelled, or its client is closed." : " was interrupted."),
        cause);
  }

  static @Nullable AbstractCredentials choose(
      Endpoint<?> endpoint, List<AbstractCredentials> held) {
    if (endpoint.authSchemes().isEmpty()) {
      return null;
    }
    // X is ending OAuth 1.0a, so it goes behind the app's token where an operation prefers both.
    Set<AuthScheme> preferred = endpoint.preferredSchemes();
    Set<AuthScheme> app =
        preferred.contains(AuthScheme.APP_BEARER) ? Set.of(AuthScheme.APP_BEARER) : Set.of();
    for (Set<AuthScheme> schemes : List.of(app, preferred, endpoint.authSchemes())) {
      for (AbstractCredentials identity : held) {
        if (schemes.contains(identity.scheme())) {
          return identity;
        }
      }
    }
    throw new CredentialsException(
        endpoint
            + " was not sent: it needs "
            + endpoint.authSchemes().stream()
                .map(scheme -> describe(scheme, endpoint.scopes()))
                .collect(Collectors.joining(" or "))
            + ", but was given "
            + (held.isEmpty()
                ? "no credentials"
                : "only " + held.stream().map(AbstractCredentials::scheme).distinct().toList())
            + ".",
        null);
  }

  private static String describe(AuthScheme scheme, List<String> scopes) {
    return switch (scheme) {
      case APP_BEARER -> "an app's bearer token (Credentials.bearer)";
      case OAUTH1_USER -> "a user's OAuth 1.0a token (Credentials.oauth1)";
      case OAUTH2_USER ->
          "a user's OAuth 2 token (OAuth2Flow"
              + (scopes.isEmpty() ? "" : ", with the scopes " + String.join(" ", scopes))
              + ")";
    };
  }
}
