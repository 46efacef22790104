package dev.xsdk.core.internal.auth;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.ApiException;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's OAuth 2 tokens in a store, renewed shortly before they expire and after a 401. Each call
 * reads the store, since a new sign-in may be of another X account.
 */
public final class StoredTokens extends AbstractCredentials {
  private static final Duration RENEW_AHEAD = Duration.ofSeconds(60);
  private static final Duration BETWEEN_EARLY_TRIES = Duration.ofSeconds(15);

  /** So that a store that hangs delays one call in this time, and not all. */
  private static final Duration AFTER_FAILED_READ = Duration.ofSeconds(5);

  /** A pool that lost its connections often fails once for each of the first few. */
  private static final int SAVE_TRIES = 3;

  private static final Duration BETWEEN_SAVES = Duration.ofMillis(50);

  private final OAuth2App app;
  private final TokenStore store;
  private final String account;
  private final String whenMissing;

  /** Is called when X first refuses the tokens. Null unless the account's name is its user's id. */
  private final @Nullable Runnable onRefused;

  private final AtomicBoolean justRefused = new AtomicBoolean();
  private final SharedTokenFetch<OAuth2Tokens> renewal = new SharedTokenFetch<>();
  private volatile @Nullable OAuth2Tokens lastRead;
  private volatile Instant nextRead = Instant.MIN;
  private volatile Instant nextEarlyTry = Instant.MIN;

  /** Credentials whose calls fail with {@code whenMissing} while the store has no tokens. */
  public StoredTokens(
      OAuth2App app,
      TokenStore store,
      String account,
      String whenMissing,
      @Nullable Runnable onRefused) {
    super(AuthScheme.OAUTH2_USER, app.clientId(), account);
    this.app = app;
    this.store = store;
    this.account = account;
    this.whenMissing = whenMissing;
    this.onRefused = onRefused;
  }

  private boolean isNamedAfterUser() {
    return onRefused != null;
  }

  public OAuth2App app() {
    return app;
  }

  @Override
  public @Nullable String knownUserId() {
    OAuth2Tokens known = lastRead;
    return isNamedAfterUser() ? account : known == null ? null : known.userId().orElse(null);
  }

  /** Reads the store, since a new sign-in may be of another user. */
  @Override
  @Nullable String savedUserId() {
    return isNamedAfterUser() ? account : reload().userId().orElse(null);
  }

  /** Asks through a copy that no other thread uses, to know which pair X's response is about. */
  @Override
  String learnUserId(Function<AbstractCredentials, String> askX) {
    StoredTokens copy = new StoredTokens(app, store, account, whenMissing, null);
    String id = askX.apply(copy);
    OAuth2Tokens identified = Objects.requireNonNull(copy.lastRead).toBuilder().userId(id).build();
    lastRead = app.rememberNotes(identified);
    // Under the lock, since a write in the middle of another process's replace can make that fail.
    try (TokenStore.Lock unused = AccountLock.take(store, account)) {
      note(identified);
    } catch (StoreException e) {
      warn("Could not update the tokens of " + account + ": " + e.getMessage());
    }
    return id;
  }

  /** Renews the tokens though they have not expired. A refusal is remembered, as for any call. */
  public void renewNow(TokenEndpoint endpoint) {
    replace(reload().accessToken(), endpoint);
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
    if (expiresBy(tokens, now) || hasSuccessor) {
      tokens = replace(tokens.accessToken(), endpoint);
      if (expiresBy(tokens, now) && tokens.refreshToken().isEmpty()) {
        throw new CredentialsException(
            FailureKind.ACCOUNT,
            ("The access token of %s has expired and there is no refresh token. The user must sign in"
                    + " again; ask for the scope offline.access to get one.")
                .formatted(account),
            null);
      }
    } else if (expiresBy(tokens, now.plus(RENEW_AHEAD)) && !now.isBefore(nextEarlyTry)) {
      tokens = replaceEarly(tokens, endpoint);
    }
    return new Authorizer.Bearer(tokens.accessToken());
  }

  @Override
  public boolean renew(Authorizer refused, ApiException refusal, TokenEndpoint endpoint) {
    String token = ((Authorizer.Bearer) refused).token();
    OAuth2Tokens next = replace(token, endpoint);
    boolean renewed = !next.accessToken().equals(token);
    if (!renewed && next.refreshToken().isEmpty() && refusal.failureKind() == FailureKind.ACCOUNT) {
      noteRefusal(next);
      reportRefusal();
    }
    return renewed;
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
          try (TokenStore.Lock unused = AccountLock.take(store, account)) {
            return replaceLocked(stale, endpoint);
          } finally {
            reportRefusal();
          }
        });
  }

  private OAuth2Tokens replaceLocked(String stale, TokenEndpoint endpoint) {
    OAuth2Tokens stored = reload();
    UnsavedTokens.Pair waiting = successorOf(stored, endpoint);
    if (waiting != null) {
      save(waiting, endpoint);
      stored = reload();
    }
    failIfRefused(stored);
    boolean usable = !stored.accessToken().equals(stale) && !expiresBy(stored, endpoint.now());
    if (usable || stored.refreshToken().isEmpty()) {
      return stored;
    }
    try {
      save(refresh(stored, endpoint), endpoint);
    } catch (AuthenticationException refused) {
      // If our lock expired, another process may have spent the token and saved the next pair.
      if (reload().equals(stored)) {
        if (isAboutTheToken(refused)) {
          noteRefusal(stored);
        }
        throw refused;
      }
    }
    return reload();
  }

  /** Whether X says that the token is bad. A guess could sign out users whose tokens are good. */
  private static boolean isAboutTheToken(AuthenticationException refusal) {
    return refusal.failureKind() == FailureKind.ACCOUNT
        && refusal.body().matches("(?s).*invalid_(request|grant).*")
        && !refusal.body().contains("client");
  }

  private void noteRefusal(OAuth2Tokens tokens) {
    if (note(app.rememberNotes(tokens.toBuilder().refusedFor(app.clientId()).build()))) {
      justRefused.set(true);
    }
  }

  /** Runs without the account's lock, which a listener that signs the account out must take. */
  private void reportRefusal() {
    if (justRefused.getAndSet(false) && onRefused != null) {
      onRefused.run();
    }
  }

  private void failIfRefused(OAuth2Tokens tokens) {
    if (app.wasRefused(tokens)) {
      String message =
          "X has refused the tokens of %s, so nothing was sent. The user must sign in again.";
      throw new AuthenticationException(
          FailureKind.ACCOUNT, message.formatted(account), 400, Map.of(), "", account);
    }
  }

  /** Saves a note if these tokens are still stored. A failure only costs a later request to X. */
  private boolean note(OAuth2Tokens noted) {
    try {
      return store.replace(account, noted, noted);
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
      Runnable onSaved = () -> endpoint.onRefresh().accept(account);
      var key = new UnsavedTokens.Key(account, stored);
      return new UnsavedTokens.Pair(store, key, issued, onSaved, ended, new AtomicBoolean());
    } catch (RuntimeException | Error e) {
      ended.run();
      throw e;
    }
  }

  private void save(UnsavedTokens.Pair pair, TokenEndpoint endpoint) {
    for (int tries = 1; ; tries++) {
      try {
        pair.save(store);
        return;
      } catch (RuntimeException e) {
        app.unsaved().keep(pair);
        endpoint.unsaved().keep(pair);
        if (tries == SAVE_TRIES) {
          throw new StoreException(
              ("The renewed tokens of %s could not be saved. This process keeps them, and saves them"
                      + " as soon as the store works: %s")
                  .formatted(account, e.getMessage()),
              e);
        }
      }
      LockSupport.parkNanos(BETWEEN_SAVES.toNanos());
    }
  }

  private UnsavedTokens.@Nullable Pair successorOf(OAuth2Tokens stored, TokenEndpoint endpoint) {
    UnsavedTokens.Pair pair = app.unsaved().successorOf(account, stored);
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
    OAuth2Tokens stored = store.load(account).map(app::withNotes).orElse(null);
    nextRead = Instant.MIN;
    String owner = stored == null ? null : stored.userId().orElse(null);
    if (stored == null || (isNamedAfterUser() && owner != null && !owner.equals(account))) {
      lastRead = null;
      String wrongUser =
          "The tokens that are saved for user " + account + " are those of user " + owner + ".";
      throw new CredentialsException(
          FailureKind.ACCOUNT, stored == null ? whenMissing : wrongUser, null);
    }
    lastRead = stored;
    return stored;
  }

  private static void warn(String message) {
    System.getLogger("dev.xsdk.calls").log(Level.WARNING, message);
  }

  private static boolean expiresBy(OAuth2Tokens tokens, Instant time) {
    return !tokens.expiresAt().orElse(Instant.MAX).isAfter(time);
  }
}
