package dev.xsdk.core.internal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.http.ApiExceptions;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import dev.xsdk.core.internal.http.SendGuard;
import dev.xsdk.core.internal.http.UnsignedRequest;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import okhttp3.Call;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * X's OAuth routes, as one client or flow reaches them. Each request goes out at most once, since
 * codes and refresh tokens work once.
 *
 * @param onRefresh is called with each account whose tokens were renewed
 * @param unsaved the renewed tokens that wait for their store
 * @param cancelled completes when the caller no longer waits for a token
 */
public record TokenEndpoint(
    ConnectionSettings route,
    Consumer<String> onRefresh,
    UnsavedTokens unsaved,
    CompletableFuture<?> cancelled) {
  public static final String HOST = "https://api.x.com";

  private static final String ME = "/2/users/me";

  /** Short, since a user waits for the sign-in, and the id can be learned later. */
  private static final Duration OWNER_TIMEOUT = Duration.ofSeconds(10);

  private static final Set<String> SECRET_FIELDS =
      Set.of(
          "code",
          "code_verifier",
          "refresh_token",
          "token",
          "access_token",
          "subject_token",
          "oauth_token_secret");

  public TokenEndpoint(ConnectionSettings route, Consumer<String> onRefresh) {
    this(route, onRefresh, new UnsavedTokens(), new CompletableFuture<>());
  }

  /** The same for one call of a client or a per-user client, with its own {@link #cancelled()}. */
  public TokenEndpoint forCall(ConnectionSettings route) {
    return new TokenEndpoint(route, onRefresh, unsaved, new CompletableFuture<>());
  }

  /**
   * Makes closing the client wait, within its close timeout, for work that must not be lost.
   *
   * @return run it when the work has ended
   */
  public Runnable underWay() {
    return route.underWay().begin();
  }

  public Instant now() {
    return route.time().now();
  }

  /** How long X says that a rate limit lasts, by X's own clock. */
  public Optional<Duration> untilReset(ApiException failure) {
    return failure instanceof RateLimitException limit
        ? limit
            .resetAt()
            .map(end -> Duration.between(RateLimitHeaders.serverNow(limit, now()), end))
        : Optional.empty();
  }

  public void sleep(Duration wait) {
    try {
      route.time().sleep(wait);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("Interrupted while waiting to exchange a token.", e);
    }
  }

  /**
   * Posts a form and gives the text of the successful response.
   *
   * @param advice what to do if X refuses
   */
  public String post(
      String path, Authorizer grant, List<Map.Entry<String, String>> form, String advice) {
    ApiExceptions.Advice orClock =
        refusal -> grant instanceof OAuth1Signer ? refusal.wrongClock().orElse(advice) : advice;
    return post(path, null, grant, form, orClock);
  }

  /** The same. A refresh gives its account, which any failure then names. */
  String post(
      String path,
      @Nullable String account,
      @Nullable Authorizer grant,
      List<Map.Entry<String, String>> form,
      ApiExceptions.Advice advice) {
    String what =
        account == null
            ? "POST " + path
            : "Renewing the tokens of " + ErrorBodies.oneLine(account) + " (POST " + path + ")";
    UnsignedRequest outgoing = UnsignedRequest.form(route.url(HOST, path), route.headers(), form);
    List<String> secrets = new ArrayList<>(grant == null ? List.of() : grant.secrets());
    form.stream()
        .filter(field -> SECRET_FIELDS.contains(field.getKey()))
        .forEach(field -> secrets.add(field.getValue()));
    // A refresh's timeout is fixed. A shorter one would give up on a pair that X has already
    // issued, and a longer one would outlast the store's lock.
    Duration timeout =
        account == null
            ? route.timeoutOr(HttpClients.DEFAULT_TIMEOUT)
            : HttpClients.DEFAULT_TIMEOUT;
    return send(what, outgoing, account, grant, secrets, advice, timeout);
  }

  /** Asks X whom a token acts for, which X bills as one user read. */
  public TokenOwner ownerOf(Authorizer grant) {
    String what = "GET " + ME;
    UnsignedRequest outgoing =
        new UnsignedRequest(
            "GET", HttpUrl.get(route.url(HOST, ME)), route.headers(), null, List.of());
    JsonObject user =
        JsonObject.parse(
                send(what, outgoing, null, grant, grant.secrets(), refusal -> "", OWNER_TIMEOUT))
            .object("data");
    String id = user.string("id").orElse("");
    if (!TokenOwner.isId(id)) {
      throw new DecodeException(
          FailureKind.TEMPORARY, "The response to " + what + " names no user.", null);
    }
    return new TokenOwner(id, ErrorBodies.oneLine(user.string("username").orElse("")));
  }

  private String send(
      String what,
      UnsignedRequest outgoing,
      @Nullable String account,
      @Nullable Authorizer grant,
      List<String> secrets,
      ApiExceptions.Advice advice,
      Duration timeout) {
    for (int stale = 0; ; stale++) {
      SendGuard delivery = new SendGuard(false);
      String authorization = grant == null ? null : grant.authorization(outgoing, now());
      Call call = route.http().api().newCall(delivery.request(outgoing, authorization));
      call.timeout().timeout(timeout.toNanos(), TimeUnit.NANOSECONDS);
      try {
        BufferedResponse response =
            route.http().run(call, () -> BufferedResponse.read(call.execute()));
        if (!response.isSuccessful()) {
          throw new ApiExceptions(what, response, secrets, now())
              .forAccount(account)
              .ofGrant(advice);
        }
        return new String(response.body(), UTF_8);
      } catch (IOException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CallCancelledException(what + " was interrupted.", e);
        }
        if (!delivery.metStaleConnection() || stale == SendGuard.MAX_STALE_CONNECTIONS) {
          throw delivery.failure(what, outgoing, e, secrets);
        }
      }
    }
  }

  /** Reads a response that has an {@code access_token}. */
  static JsonObject tokenResponse(String path, String text) {
    try {
      JsonObject response = JsonObject.parse(text);
      if (response.string("access_token").orElse("").matches("[!-~]+")) {
        return response;
      }
    } catch (DecodeException quotesTheText) {
      // It is reported below, without the text.
    }
    throw noToken(path);
  }

  public static DecodeException noToken(String path) {
    return new DecodeException(
        FailureKind.TEMPORARY,
        "The response to POST %s holds no token. A firewall or proxy may have answered instead of X."
            .formatted(path),
        null);
  }
}
