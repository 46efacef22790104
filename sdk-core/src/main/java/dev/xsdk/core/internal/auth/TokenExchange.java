package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import java.time.Duration;

/**
 * Exchanges an OAuth 1.0a token, with the short retries that X asks for. A request that got no
 * response is not repeated: if it reached X late, it would end the pair that the next one brought.
 */
public final class TokenExchange {
  private static final int ATTEMPTS = 3;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
  private static final Backoff BACKOFF = Backoff.doubling(Duration.ofSeconds(1), LONGEST_WAIT);

  private TokenExchange() {}

  public static OAuth2Tokens run(
      OAuth2App app, TokenEndpoint endpoint, String token, String tokenSecret) {
    for (int attempt = 1; ; attempt++) {
      try {
        return app.exchange(endpoint, token, tokenSecret);
      } catch (ServerException | RateLimitException e) {
        Duration wait = BACKOFF.after(attempt);
        if (e instanceof RateLimitException limit && limit.resetAt().isPresent()) {
          wait =
              Duration.between(
                  RateLimitHeaders.serverNow(e, endpoint.now()), limit.resetAt().get());
        }
        if (attempt == ATTEMPTS || wait.compareTo(LONGEST_WAIT) > 0) {
          throw e;
        }
        sleep(endpoint, wait.isNegative() ? Duration.ZERO : wait);
      }
    }
  }

  private static void sleep(TokenEndpoint endpoint, Duration wait) {
    try {
      endpoint.route().time().sleep(wait);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("Interrupted while waiting to exchange a token.", e);
    }
  }
}
