package dev.xsdk.testkit;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.testkit.internal.server.OAuth2Routes;
import dev.xsdk.testkit.internal.server.OperationMatcher;
import dev.xsdk.testkit.internal.server.RequestDispatcher;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.Tokens;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a {@link FakeX}'s app, and the user's side of signing in. The keys are the same for
 * every fake, and work nowhere else.
 *
 * <pre>{@code
 * String callback = x.auth().approve(authorizationUrl, x.user("ann"));
 * }</pre>
 */
public final class FakeAuth {
  private final RequestDispatcher dispatcher;
  private final FakeState state;

  FakeAuth(RequestDispatcher dispatcher) {
    this.dispatcher = dispatcher;
    this.state = dispatcher.state;
  }

  /** The app's OAuth 1.0a key. */
  public String consumerKey() {
    return Tokens.CONSUMER_KEY;
  }

  /** The app's OAuth 1.0a secret, which also signs webhook deliveries. */
  public String consumerSecret() {
    return Tokens.CONSUMER_SECRET;
  }

  /** The app's own token. It changes when it is revoked. */
  public String bearerToken() {
    return state.get(state.tokens::bearer);
  }

  /** The id of an OAuth 2 confidential client, which must send {@link #clientSecret()}. */
  public String clientId() {
    return Tokens.CLIENT_ID;
  }

  /** The secret of {@link #clientId()}. */
  public String clientSecret() {
    return Tokens.CLIENT_SECRET;
  }

  /** The id of an OAuth 2 public client, which has no secret. */
  public String publicClientId() {
    return Tokens.PUBLIC_CLIENT_ID;
  }

  /**
   * Acts as a user who opens an OAuth 1.0a or OAuth 2 authorization URL and agrees. Nothing
   * connects to the URL, and its host does not matter.
   *
   * @return the URL that the browser would go to next, or the PIN if the callback is {@code oob}
   * @throws IllegalArgumentException if X would show an error page instead
   */
  public String approve(String authorizationUrl, FakeUser user) {
    return consent(authorizationUrl, user.in(state));
  }

  /** As {@link #approve}, for a user who refuses. */
  public String deny(String authorizationUrl) {
    return consent(authorizationUrl, null);
  }

  /**
   * OAuth 2 tokens with no sign-in. They last two hours, {@code offline.access} is always granted,
   * and either client may refresh them.
   *
   * @param scopes none for every scope that an operation needs
   * @throws IllegalArgumentException if X has no such scope
   */
  public FakeTokens issueTokens(FakeUser user, String... scopes) {
    List<String> asked = Arguments.list("scopes", scopes);
    Set<String> granted = new LinkedHashSet<>(asked.isEmpty() ? OperationMatcher.scopes() : asked);
    granted.add("offline.access");
    OAuth2Routes.checkScopes(granted);
    return new FakeTokens(state.get(() -> state.tokens.grant(user.in(state), granted, null)));
  }

  /** Makes every OAuth 2 access token get a 401 before its time. Refresh tokens stay valid. */
  public void expireAccessTokens() {
    state.run(state.tokens.byAccessToken::clear);
  }

  /** How many refresh tokens have been used. */
  public long refreshCount() {
    return state.get(() -> state.tokens.refreshes);
  }

  /**
   * How many OAuth 1.0a tokens have been exchanged. Each exchange ends that user's earlier pairs.
   *
   * @since 1.1.0
   */
  public long exchangeCount() {
    return state.get(() -> state.tokens.exchanges);
  }

  private String consent(String url, @Nullable Account account) {
    HttpUrl page = HttpUrl.get(url);
    return state.act(
        () ->
            page.queryParameter("oauth_token") != null
                ? dispatcher.oauth1.consent(page, account)
                : dispatcher.oauth2.consent(page, account));
  }
}
