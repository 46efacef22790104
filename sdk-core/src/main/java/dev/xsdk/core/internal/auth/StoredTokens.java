package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's OAuth 2 tokens in a store, renewed shortly before they expire and after a 401. Each call
 * reads the store, since a new sign-in may be of another X account.
 */
public final class StoredTokens extends AbstractCredentials {
  private static final Duration AHEAD = Duration.ofSeconds(60);
  private static final Duration BETWEEN_EARLY_TRIES = Duration.ofSeconds(15);

  /** So that a store that hangs delays one call in this time, and not all. */
  private static final Duration AFTER_FAILED_READ = Duration.ofSeconds(5);

  /** Longer than a lock of a dead process takes to expire. */
  private static final Duration LOCK_WAIT = Duration.ofSeconds(90);

  /** A pool that lost its connections often fails once for each of the first few. */
  private static final int SAVE_TRIES = 3;

  private static final long BETWEEN_SAVES_MILLIS = 50;

  /** The one X user whom the tokens may act for, and what to call when X first refuses them. */
  private record Binding(String userId, Runnable onRefused) {}

  private final OAuth2App app;
  private final TokenStore store;
  private final String account;
  private final UnsavedTokens unsavedOfFlow;
  private final String whenMissing;
  private final @Nullable Binding binding;
  private final SharedTokenFetch<OAuth2Tokens> renewal = new SharedTokenFetch<>();
  private volatile @Nullable OAuth2Tokens lastRead;
  private volatile Instant nextRead = Instant.MIN;
  private volatile Instant nextEarlyTry = Instant.MIN;

  /**
   * Credentials for an account.
   *
   * @param unsavedOfFlow with the client's own, finds an unsaved pair if either outlives a request
   * @param whenMissing the message for a store that has no tokens for the account
   */
  public StoredTokens(
      OAuth2App app,
      TokenStore store,
      String account,
      UnsavedTokens unsavedOfFlow,
      String whenMissing) {
    this(app, store, account, unsavedOfFlow, whenMissing, null);
  }

  private StoredTokens(
      OAuth2App app,
      TokenStore store,
      String account,
      UnsavedTokens unsavedOfFlow,
      String whenMissing,
      @Nullable Binding binding) {
    super(AuthScheme.OAUTH2_USER, app.clientId(), account);
    this.app = app;
    this.store = store;
    this.account = account;
    this.unsavedOfFlow = unsavedOfFlow;
    this.whenMissing = whenMissing;
    this.binding = binding;
  }

  /** The same credentials, for an account whose name is its X user's id. */
  public StoredTokens namedAfterUser(Runnable onRefused) {
    String missing = "User " + account + " is not signed in. Begin with accounts().startSignIn().";
    return new StoredTokens(
        app, store, account, unsavedOfFlow, missing, new Binding(account, onRefused));
  }

  public OAuth2App app() {
    return app;
  }

  @Override
  public @Nullable String knownUserId() {
    OAuth2Tokens known = lastRead;
    return binding != null ? binding.userId : known == null ? null : known.userId().orElse(null);
  }

  /** Reads the store, since a new sign-in may be of another user. */
  @Override
  public String userId(Function<AbstractCredentials, String> askX) {
    if (binding != null) {
      return binding.userId;
    }
    return reload()
        .userId()
        .orElseGet(() -> inTurn(() -> reload().userId().orElseGet(() -> learnUser(askX))));
  }

  /** Asks through a copy that no other thread uses, to know which pair X's answer is about. */
  private String learnUser(Function<AbstractCredentials, String> askX) {
    StoredTokens copy = new StoredTokens(app, store, account, unsavedOfFlow, whenMissing);
    String id = askX.apply(copy);
    OAuth2Tokens used = Objects.requireNonNull(copy.lastRead);
    OAuth2Tokens identified = used.toBuilder().userId(id).build();
    lastRead = identified;
    note(used, identified);
    return id;
  }

  /** Whether X still renews the tokens. A refusal is remembered, as for any call. */
  public boolean isAccepted(TokenEndpoint endpoint) {
    try {
      OAuth2Tokens tokens = reload();
      if (tokens.refreshToken().isEmpty()) {
        endpoint.ownerOf(new Authorizer.Bearer(tokens.accessToken()));
      } else {
        replace(tokens.accessToken(), endpoint);
      }
      return true;
    } catch (XException e) {
      if (e.failureKind() != FailureKind.ACCOUNT) {
        throw e;
      }
      return false;
    }
  }

  @Override
  public String account() {
    return account;
  }

  @Override
  public List<String> scopes() {
    OAuth2Tokens known = lastRead;
    return known == null ? List.of() : known.scopes();
  }

  @Override
  public Authorizer grant(TokenEndpoint endpoint) {
    OAuth2Tokens tokens = current(endpoint);
    Instant now = endpoint.now();
    boolean hasSuccessor = successorOf(tokens, endpoint) != null;
    if (!hasSuccessor) {
      failIfRefused(tokens);
    }
    if (endsBy(tokens, now) || hasSuccessor) {
      tokens = replace(tokens.accessToken(), endpoint);
      if (endsBy(tokens, now) && tokens.refreshToken().isEmpty()) {
        throw new CredentialsException(
            FailureKind.ACCOUNT,
            "The access token of "
                + account
                + " has expired and there is no refresh token. The user must sign in again; ask for the scope offline.access to get one.",
            null);
      }
    } else if (endsBy(tokens, now.plus(AHEAD)) && !now.isBefore(nextEarlyTry)) {
      tokens = replaceEarly(tokens, endpoint);
    }
    return new Authorizer.Bearer(tokens.accessToken());
  }

  @Override
  public boolean renew(Authorizer refused, TokenEndpoint endpoint) {
    String token = ((Authorizer.Bearer) refused).token();
    return !replace(token, endpoint).accessToken().equals(token);
  }

  /** The token still works, so a failure to renew it need not fail the call. */
  private OAuth2Tokens replaceEarly(OAuth2Tokens tokens, TokenEndpoint endpoint) {
    try {
      return replace(tokens.accessToken(), endpoint);
    } catch (XException e) {
      if (e instanceof CallCancelledException || successorOf(tokens, endpoint) != null) {
        throw e;
      }
      warn("Could not renew a token ahead of time: " + e.getMessage());
      return tokens;
    } finally {
      nextEarlyTry = endpoint.now().plus(BETWEEN_EARLY_TRIES);
    }
  }

  private OAuth2Tokens replace(String stale, TokenEndpoint endpoint) {
    return renewal.join(
        endpoint,
        () -> {
          try (TokenStore.Lock unused = store.lock(account, LOCK_WAIT)) {
            return replaceLocked(stale, endpoint);
          }
        });
  }

  private OAuth2Tokens replaceLocked(String stale, TokenEndpoint endpoint)
      throws InterruptedException {
    OAuth2Tokens stored = reload();
    UnsavedTokens.Pair waiting = successorOf(stored, endpoint);
    if (waiting != null) {
      save(waiting, endpoint);
      stored = reload();
    }
    failIfRefused(stored);
    boolean usable = !stored.accessToken().equals(stale) && !endsBy(stored, endpoint.now());
    if (usable || stored.refreshToken().isEmpty()) {
      return stored;
    }
    try {
      save(refresh(stored, endpoint), endpoint);
    } catch (AuthenticationException refused) {
      // If our lock expired, another process may have spent the token and saved the next pair.
      if (reload().equals(stored)) {
        remember(refused, stored);
        throw refused;
      }
    }
    return reload();
  }

  /** Only X's own word on the token counts. Any doubt would sign out users who have good ones. */
  private void remember(AuthenticationException refusal, OAuth2Tokens tokens) {
    boolean aboutTheToken =
        refusal.failureKind() == FailureKind.ACCOUNT
            && refusal.body().matches("(?s).*invalid_(request|grant).*")
            && !refusal.body().contains("client");
    if (aboutTheToken
        && note(tokens, tokens.toBuilder().refusedFor(app.clientId()).build())
        && binding != null) {
      binding.onRefused.run();
    }
  }

  private void failIfRefused(OAuth2Tokens tokens) {
    if (app.wasRefused(tokens)) {
      throw new AuthenticationException(
          FailureKind.ACCOUNT,
          "X has refused the tokens of "
              + account
              + ", so nothing was sent. The user must sign in again.",
          400,
          Map.of(),
          "",
          account);
    }
  }

  /** A note that is not saved only costs another request to X later. */
  private boolean note(OAuth2Tokens stored, OAuth2Tokens noted) {
    try {
      return store.replace(account, stored, noted);
    } catch (RuntimeException e) {
      warn("Could not update the tokens of " + account + ": " + e.getMessage());
      return false;
    }
  }

  private UnsavedTokens.Pair refresh(OAuth2Tokens stored, TokenEndpoint endpoint) {
    ExitDelay exit = ExitDelay.begin();
    Runnable closing = endpoint.underWay();
    Runnable ended =
        () -> {
          exit.end();
          closing.run();
        };
    try {
      OAuth2Tokens issued = app.refresh(endpoint, account, stored);
      return new UnsavedTokens.Pair(
          store, account, stored, issued, () -> endpoint.onRefresh().accept(account), ended);
    } catch (RuntimeException | Error e) {
      ended.run();
      throw e;
    }
  }

  private void save(UnsavedTokens.Pair pair, TokenEndpoint endpoint) throws InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        pair.save(store);
        return;
      } catch (RuntimeException e) {
        unsavedOfFlow.keep(pair);
        endpoint.unsaved().keep(pair);
        if (tries == SAVE_TRIES) {
          throw new StoreException(
              "The renewed tokens of "
                  + account
                  + " could not be saved. This process keeps them, and saves them as soon as the store works: "
                  + e.getMessage(),
              e);
        }
      }
      Thread.sleep(BETWEEN_SAVES_MILLIS);
    }
  }

  private UnsavedTokens.@Nullable Pair successorOf(OAuth2Tokens stored, TokenEndpoint endpoint) {
    UnsavedTokens.Pair pair = unsavedOfFlow.successorOf(account, stored);
    return pair != null ? pair : endpoint.unsaved().successorOf(account, stored);
  }

  /** The stored tokens or, while the store fails, the last that were read. */
  private OAuth2Tokens current(TokenEndpoint endpoint) {
    OAuth2Tokens known = lastRead;
    if (known != null && endpoint.now().isBefore(nextRead)) {
      return known;
    }
    try {
      return reload();
    } catch (CredentialsException | CallCancelledException e) {
      throw e;
    } catch (RuntimeException e) {
      if (known == null) {
        throw e;
      }
      nextRead = endpoint.now().plus(AFTER_FAILED_READ);
      warn("Using the last known tokens of " + account + ": " + e.getMessage());
      return known;
    }
  }

  private OAuth2Tokens reload() {
    OAuth2Tokens stored = store.load(account).orElse(null);
    OAuth2Tokens before = lastRead;
    nextRead = Instant.MIN;
    String owner = stored == null ? null : stored.userId().orElse(null);
    if (stored == null || (binding != null && owner != null && !owner.equals(account))) {
      lastRead = null;
      String wrongUser =
          "The tokens that are saved for user " + account + " are those of user " + owner + ".";
      throw new CredentialsException(
          FailureKind.ACCOUNT, stored == null ? whenMissing : wrongUser, null);
    }
    // A store of the app's own may not keep the id.
    if (owner == null && before != null && before.equals(stored) && before.userId().isPresent()) {
      stored = stored.toBuilder().userId(before.userId().get()).build();
    }
    lastRead = stored;
    return stored;
  }

  private static void warn(String message) {
    System.getLogger("dev.xsdk.calls").log(Level.WARNING, message);
  }

  private static boolean endsBy(OAuth2Tokens tokens, Instant time) {
    return !tokens.expiresAt().orElse(Instant.MAX).isAfter(time);
  }
}
