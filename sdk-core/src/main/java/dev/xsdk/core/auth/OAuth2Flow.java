package dev.xsdk.core.auth;

import dev.xsdk.core.connection.ConnectionBuilder;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.Authorizer;
import dev.xsdk.core.internal.auth.EnvironmentCredentials;
import dev.xsdk.core.internal.auth.OAuth2App;
import dev.xsdk.core.internal.auth.StoredTokens;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.PercentEncoding;
import dev.xsdk.core.state.StateStore;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Signs users in with OAuth 2 and PKCE. One flow serves every user of an app, and is thread-safe.
 *
 * <pre>{@code
 * OAuth2Flow flow = OAuth2Flow.builder(clientId).redirectUri("https://example.com/back").build();
 * PendingSignIn signIn = flow.start(Scopes.TWEET_READ, Scopes.USERS_READ, Scopes.OFFLINE_ACCESS);
 * // Send the user to signIn.url(). When the browser comes back:
 * tokenStore.save("ann", flow.finish(signIn, callbackUrl));
 * XClient ann = client.withCredentials(flow.credentials(tokenStore, "ann"));
 * }</pre>
 */
public final class OAuth2Flow implements AutoCloseable {
  private static final String NAME = PendingSignIn.OAUTH2;
  private static final int RANDOM_BYTES = 32;

  private final OAuth2App app;
  private final @Nullable String redirectUri;
  private final TokenEndpoint endpoint;
  private final Map<String, String> variables;
  private final SecureRandom random = new SecureRandom();

  private OAuth2Flow(Builder builder, ConnectionSettings route) {
    app = new OAuth2App(builder.clientId, builder.clientSecret);
    redirectUri = builder.redirectUri;
    variables = builder.variables;
    endpoint = new TokenEndpoint(route, account -> {});
  }

  /** A builder for the app with this OAuth 2 client id, which is not its API key. */
  public static Builder builder(String clientId) {
    return new Builder(clientId);
  }

  /**
   * The flow of the app in the environment: {@code X_CLIENT_ID}, {@code X_CLIENT_SECRET} if the app
   * has one, and {@code X_REDIRECT_URI}, which by default is {@code
   * http://127.0.0.1:8080/callback}.
   *
   * @throws dev.xsdk.core.error.CredentialsException if {@code X_CLIENT_ID} is not set
   * @since 1.1.0
   */
  public static OAuth2Flow fromEnv() {
    return builderFromEnv(System.getenv()).build();
  }

  /**
   * A builder for the flow that {@link #fromEnv()} would make from these variables. The flow's
   * {@link #signInOnce(String...)} reads them too.
   *
   * @since 1.2.0
   */
  public static Builder builderFromEnv(Map<String, String> variables) {
    EnvironmentCredentials environment = new EnvironmentCredentials(variables);
    OAuth2App app = environment.app();
    Builder builder = builder(app.clientId()).redirectUri(environment.redirectUri());
    builder.clientSecret = app.clientSecret();
    builder.variables = Map.copyOf(variables);
    return builder;
  }

  /** As {@link #start(Collection)}. */
  public PendingSignIn start(String... scopes) {
    return start(Arguments.list("scopes", scopes));
  }

  /**
   * Begins a sign-in, without calling X.
   *
   * @param scopes what to ask the user for; {@code offline.access} brings a refresh token
   * @throws IllegalArgumentException if a scope is a misspelling of one that X has
   * @throws IllegalStateException if the flow has no redirect URI
   */
  public PendingSignIn start(Collection<String> scopes) {
    ScopeSpelling.check(Arguments.list("scopes", scopes));
    String state = randomText();
    String verifier = randomText();
    String query =
        PercentEncoding.join(
            List.of(
                Map.entry("response_type", "code"),
                Map.entry("client_id", app.clientId()),
                Map.entry("redirect_uri", redirectUri()),
                Map.entry("scope", String.join(" ", new LinkedHashSet<>(scopes))),
                Map.entry("state", state),
                Map.entry("code_challenge", urlSafe(ByteString.encodeUtf8(verifier).sha256())),
                Map.entry("code_challenge_method", "S256")));
    String url = endpoint.route().url("https://x.com", "/i/oauth2/authorize?" + query);
    return new PendingSignIn(NAME, url, state, verifier);
  }

  /**
   * Checks a callback's {@code state} and exchanges its code, which lasts 30 seconds, for tokens.
   * It then reads the {@linkplain OAuth2Tokens#userId() user's id}, which X bills as one user read,
   * and no client counts in its spend. If that read fails, the tokens are returned without the id.
   *
   * @param callbackUrl the URL that the browser came back to, or its query
   * @throws dev.xsdk.core.error.CredentialsException if the user declined, the state differs, or
   *     {@code signIn} is null because it was lost
   * @throws dev.xsdk.core.error.AuthenticationException if X refuses the code or the client
   */
  public OAuth2Tokens finish(@Nullable PendingSignIn signIn, String callbackUrl) {
    OAuth2Tokens tokens = redeem(signIn, callbackUrl, endpoint);
    if (!tokens.scopes().containsAll(List.of(Scopes.TWEET_READ, Scopes.USERS_READ))) {
      return tokens;
    }
    try {
      String userId = endpoint.ownerOf(new Authorizer.Bearer(tokens.accessToken())).id();
      return app.rememberNotes(tokens.toBuilder().userId(userId).build());
    } catch (XException learnedWhenFirstNeeded) {
      return tokens;
    }
  }

  /**
   * For the SDK's own client: exchanges the callback's code through that client's connections.
   *
   * @since 1.2.0
   */
  public OAuth2Tokens redeem(
      @Nullable PendingSignIn signIn, String callbackUrl, TokenEndpoint through) {
    if (signIn == null || (signIn.fromPlainCookie && redirectUri().startsWith("https:"))) {
      throw PendingSignIn.lost();
    }
    String verifier = signIn.secret(NAME);
    return app.redeem(through, signIn.proof(callbackUrl, "state", "code"), redirectUri(), verifier);
  }

  /**
   * Signs in the one account of a bot or a script, and saves its tokens where {@code
   * XClient.fromEnv()} finds them. This does nothing if working tokens with these scopes are saved
   * already, so a program can call it on every start.
   *
   * <p>It never changes whom the account acts for: once tokens are saved, it accepts only new ones
   * of the same X user. {@link #signInAgain(String...)} accepts any user. Learning who signed in
   * costs one user read, which no client counts in its spend.
   *
   * <p>If the environment holds the account's OAuth 1.0a token, in {@code X_ACCESS_TOKEN} and
   * {@code X_ACCESS_TOKEN_SECRET}, that is {@linkplain #exchange exchanged}. Otherwise this prints
   * X's sign-in address and blocks for up to 10 minutes, until the browser comes back to a redirect
   * URI on this machine or the address that it ends at is pasted into the program's input.
   *
   * <pre>{@code
   * OAuth2Flow.fromEnv().signInOnce(Scopes.TWEET_WRITE);
   * XClient client = XClient.fromEnv();
   * }</pre>
   *
   * @param scopes what to ask for beyond {@code tweet.read}, {@code users.read} and {@code
   *     offline.access}
   * @throws dev.xsdk.core.error.CredentialsException if the user declines, another user signs in,
   *     or nobody signs in in time
   * @since 1.1.0
   */
  public void signInOnce(String... scopes) {
    oneAccount(null, variables, System.in, System.out).once(scopes);
  }

  /**
   * As {@link #signInOnce(String...)}, with the tokens saved in this store. A client finds them if
   * it is built with {@code credentialsFromEnv()} and the set of stores that this one belongs to.
   *
   * @since 1.1.0
   */
  public void signInOnce(TokenStore store, String... scopes) {
    oneAccount(Objects.requireNonNull(store, "store"), variables, System.in, System.out)
        .once(scopes);
  }

  /**
   * As {@link #signInOnce(String...)}, but it always asks in the browser, and saves the tokens of
   * whoever agrees in place of any before.
   *
   * @since 1.2.0
   */
  public void signInAgain(String... scopes) {
    oneAccount(null, variables, System.in, System.out).again(scopes);
  }

  OneAccountSignIn oneAccount(
      @Nullable TokenStore store, Map<String, String> variables, InputStream in, PrintStream out) {
    return new OneAccountSignIn(
        this, endpoint, store, new EnvironmentCredentials(variables), in, out);
  }

  /**
   * Trades a user's OAuth 1.0a token for OAuth 2 tokens, without the user. They have the scopes
   * that match the old token's permissions, which never include bookmarks or Spaces. The old token
   * stays valid.
   *
   * <p>X keeps one pair for each user and app, so this ends any pair from an earlier exchange or
   * sign-in. Save the result at once; for many accounts, use {@link #migration(TokenStore,
   * StateStore)}. After a 5xx or a 429, this tries twice more if each wait is 10 seconds or less.
   *
   * @throws dev.xsdk.core.error.AuthenticationException if X refuses the token or the client
   * @throws dev.xsdk.core.error.RateLimitException past 10,000 exchanges in 15 minutes
   * @since 1.1.0
   */
  public OAuth2Tokens exchange(String token, String tokenSecret) {
    return app.exchange(
        endpoint, Arguments.secret("token", token), Arguments.secret("tokenSecret", tokenSecret));
  }

  /**
   * A migration of many accounts from OAuth 1.0a into a token store.
   *
   * @param progress remembers across runs which tokens X refused, which accounts were migrated and
   *     later signed out, and which account name holds each X user's tokens
   * @since 1.1.0
   */
  public TokenMigration migration(TokenStore store, StateStore progress) {
    var records = new MigrationRecords(Objects.requireNonNull(progress, "progress"), clientId());
    return new TokenMigration(app, endpoint, Objects.requireNonNull(store, "store"), records);
  }

  /**
   * A migration that resumes from the token store alone. Add every account to every run, because
   * that is how it finds two names for one X user. Each run tries refused tokens again, and
   * migrates an account again if its tokens were deleted.
   *
   * @since 1.1.0
   */
  public TokenMigration migration(TokenStore store) {
    return migration(store, StateStore.inMemory());
  }

  /**
   * Credentials that read an account's tokens from the store for each call, and renew them through
   * it. The client that makes a call also makes the refresh, so they outlive this flow's {@link
   * #close()}.
   */
  public Credentials credentials(TokenStore store, String account) {
    if (account.isEmpty()) {
      throw new IllegalArgumentException("account is empty");
    }
    String missing =
        "The token store has no tokens for %s. Sign the user in and save them under that name.";
    return new StoredTokens(
        app, Objects.requireNonNull(store, "store"), account, missing.formatted(account), null);
  }

  /** Has X end both tokens. Delete them from your store afterwards. */
  public void revoke(OAuth2Tokens tokens) {
    app.revoke(endpoint, tokens);
  }

  /** Closes the flow's idle connections. */
  @Override
  public void close() {
    endpoint.route().close();
  }

  String redirectUri() {
    if (redirectUri == null) {
      throw new IllegalStateException("A sign-in needs redirectUri(...) on the flow's builder");
    }
    return redirectUri;
  }

  String clientId() {
    return app.clientId();
  }

  private String randomText() {
    byte[] bytes = new byte[RANDOM_BYTES];
    random.nextBytes(bytes);
    return urlSafe(ByteString.of(bytes));
  }

  private static String urlSafe(ByteString bytes) {
    return bytes.base64Url().replace("=", "");
  }

  /** Builds an {@link OAuth2Flow}. */
  public static final class Builder extends ConnectionBuilder<Builder> {
    private final String clientId;
    private @Nullable String clientSecret;
    private @Nullable String redirectUri;
    private Map<String, String> variables = System.getenv();

    private Builder(String clientId) {
      this.clientId = Arguments.secret("clientId", clientId);
    }

    /** Makes this a confidential client, such as a web app. A native app has no secret. */
    public Builder clientSecret(String clientSecret) {
      this.clientSecret = Arguments.secret("clientSecret", clientSecret);
      return this;
    }

    /**
     * Where X sends the browser back to, exactly as the app registered it. Only sign-in needs it.
     */
    public Builder redirectUri(String redirectUri) {
      if (!URI.create(redirectUri).isAbsolute()) {
        throw new IllegalArgumentException("redirectUri must be a whole URL, not " + redirectUri);
      }
      this.redirectUri = redirectUri;
      return this;
    }

    /** The flow. */
    public OAuth2Flow build() {
      return new OAuth2Flow(this, route(HttpClients.HEADERS));
    }
  }
}
