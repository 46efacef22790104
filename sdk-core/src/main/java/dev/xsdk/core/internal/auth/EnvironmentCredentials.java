package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.check.PastedText;
import dev.xsdk.core.internal.text.StoredHash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads credentials from environment variables. One that is blank or holds a placeholder counts as
 * missing.
 */
public final class EnvironmentCredentials {
  private static final String BEARER = "X_BEARER_TOKEN";
  private static final String OAUTH2 = "X_OAUTH2_ACCESS_TOKEN";
  private static final String KEY = "X_CONSUMER_KEY";
  private static final String SECRET = "X_CONSUMER_SECRET";
  private static final String TOKEN = "X_ACCESS_TOKEN";
  private static final String TOKEN_SECRET = "X_ACCESS_TOKEN_SECRET";
  private static final String CLIENT_ID = "X_CLIENT_ID";
  private static final String CLIENT_SECRET = "X_CLIENT_SECRET";
  private static final String REDIRECT_URI = "X_REDIRECT_URI";
  private static final String TOKEN_DIR = "X_TOKEN_DIR";
  private static final String ACCOUNT = "X_ACCOUNT";

  private static final String NONE =
      "The environment holds no credentials. To read, set X_BEARER_TOKEN. To act as a user, set"
          + " X_CLIENT_ID and X_CLIENT_SECRET, and call OAuth2Flow.fromEnv().signInOnce(...); or set"
          + " X_OAUTH2_ACCESS_TOKEN.";

  private final Map<String, String> variables;

  public EnvironmentCredentials(Map<String, String> variables) {
    this.variables = variables;
  }

  /**
   * Gives the credentials for a client's token store, if it has one. Variables that need no store
   * are checked at once.
   */
  public Function<@Nullable TokenStore, List<Credentials>> forClient() {
    List<Credentials> found = has(CLIENT_ID) ? null : credentials(null);
    return store -> found == null ? credentials(store) : found;
  }

  public OAuth2App app() {
    require("OAuth 2", CLIENT_ID);
    return new OAuth2App(get(CLIENT_ID), has(CLIENT_SECRET) ? get(CLIENT_SECRET) : null);
  }

  public String redirectUri() {
    return setting(REDIRECT_URI).orElse("http://127.0.0.1:8080/callback");
  }

  /** The name under which a one-account program's tokens are saved. */
  public String account() {
    return setting(ACCOUNT).orElse("me");
  }

  /** Where they are saved. By default each app has a folder, since only it can renew its tokens. */
  public Path tokenDirectory(String clientId) {
    String home = System.getProperty("user.home");
    // A shell leaves a quoted ~ as it is.
    return setting(TOKEN_DIR)
        .map(path -> path.startsWith("~/") ? Path.of(home, path.substring(2)) : Path.of(path))
        .orElseGet(() -> Path.of(home, ".x-sdk", "tokens", StoredHash.of(clientId)))
        .toAbsolutePath();
  }

  /** The OAuth 1.0a token and its secret, if both are set. */
  public Optional<Map.Entry<String, String>> oauth1Token() {
    return has(TOKEN) && has(TOKEN_SECRET)
        ? Optional.of(Map.entry(get(TOKEN), get(TOKEN_SECRET)))
        : Optional.empty();
  }

  /**
   * Every set of credentials, in the order in which calls try them.
   *
   * @param ofClient the client's token store, if it was given one
   */
  public List<Credentials> credentials(@Nullable TokenStore ofClient) {
    List<Credentials> found = new ArrayList<>();
    if (has(BEARER)) {
      found.add(Credentials.bearer(get(BEARER)));
    }
    if (has(OAUTH2)) {
      found.add(Credentials.oauth2(get(OAUTH2)));
    }
    List<TokenStore> stores = stores(ofClient);
    Optional<TokenStore> holder =
        stores.stream().filter(store -> store.load(account()).isPresent()).findFirst();
    holder.ifPresent(store -> found.add(saved(store)));
    boolean signedIn = holder.isPresent();
    // After an exchange, the old token may be left without the app's old key.
    if ((has(TOKEN) || has(TOKEN_SECRET))
        && (has(KEY) || !signedIn)
        && !isAnotherUsersToken(holder)) {
      require("OAuth 1.0a", KEY, SECRET, TOKEN, TOKEN_SECRET);
      found.add(Credentials.oauth1(get(KEY), get(SECRET), get(TOKEN), get(TOKEN_SECRET)));
    }
    // The secret alone is also set to check webhooks, which is no mistake beside other credentials.
    if (!has(BEARER) && (has(KEY) || (has(SECRET) && found.isEmpty()))) {
      require("Fetching the app's bearer token", KEY, SECRET);
      found.add(Credentials.app(get(KEY), get(SECRET)));
    }
    if (found.isEmpty()) {
      throw new CredentialsException(
          has(CLIENT_ID)
              ? notSignedIn()
              : NONE + placeholders(BEARER, OAUTH2, CLIENT_ID, KEY, TOKEN),
          null);
    }
    if (has(CLIENT_ID) && !signedIn) {
      // Last, so that only a call which nothing else can make asks for the sign-in.
      found.add(saved(stores.get(0)));
    }
    return found;
  }

  /** Whether a call that takes only OAuth 1.0a would act for another user than all other calls. */
  private boolean isAnotherUsersToken(Optional<TokenStore> holder) {
    Optional<String> saved =
        holder.flatMap(store -> store.load(account())).flatMap(OAuth2Tokens::userId);
    Optional<String> old =
        oauth1Token().flatMap(token -> TokenOwner.idInOAuth1Token(token.getKey()));
    return saved.isPresent() && old.isPresent() && !saved.equals(old);
  }

  /** Where to look for saved tokens, in order. */
  private List<TokenStore> stores(@Nullable TokenStore ofClient) {
    if (!has(CLIENT_ID)) {
      return List.of();
    }
    TokenStore files = TokenStore.inDirectory(tokenDirectory(get(CLIENT_ID)));
    return ofClient == null ? List.of(files) : List.of(ofClient, files);
  }

  private Credentials saved(TokenStore store) {
    return new StoredTokens(app(), store, account(), notSignedIn(), null);
  }

  private String notSignedIn() {
    return ("No tokens are saved for the account \"%s\" in %s or in the client's stores. Call"
            + " OAuth2Flow.fromEnv().signInOnce(...), or point %s and %s at saved ones.")
        .formatted(account(), tokenDirectory(get(CLIENT_ID)), TOKEN_DIR, ACCOUNT);
  }

  private String placeholders(String... names) {
    return Stream.of(names)
        .filter(name -> PastedText.isUnset(bare(name)))
        .map(name -> " " + name + " holds a placeholder, not a value.")
        .collect(Collectors.joining());
  }

  private Optional<String> setting(String name) {
    return Optional.of(PastedText.unwrap(variables.getOrDefault(name, "")))
        .filter(value -> has(name));
  }

  private String bare(String name) {
    return Arguments.bareSecret(variables.getOrDefault(name, ""));
  }

  private void require(String purpose, String... names) {
    List<String> missing = List.of(names).stream().filter(name -> !has(name)).toList();
    if (!missing.isEmpty()) {
      throw new CredentialsException(
          "%s needs more than the environment holds: set %s.%s"
              .formatted(purpose, String.join(" and ", missing), placeholders(names)),
          null);
    }
  }

  private boolean has(String name) {
    return !bare(name).isEmpty() && !PastedText.isUnset(bare(name));
  }

  private String get(String name) {
    try {
      return Arguments.secret(name, variables.getOrDefault(name, ""));
    } catch (IllegalArgumentException e) {
      throw new CredentialsException(e.getMessage() + ".", e);
    }
  }
}
