package dev.xsdk.accounts;

import dev.xsdk.accounts.internal.AccountTokens;
import dev.xsdk.accounts.internal.UserIds;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.OAuth2App;
import dev.xsdk.core.internal.auth.TokenOwner;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.v2.model.User;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The accounts that an app acts for. Their tokens are kept in the client's stores, each under its X
 * user id. Every method acts at once and may block. It is thread-safe.
 *
 * <pre>{@code
 * PendingSignIn pending = client.accounts().startSignIn(Scopes.TWEET_WRITE);
 * // Send the browser to pending.url(). When it comes back:
 * String callbackUrl = "https://example.com/callback?state=...&code=...";
 * String userId = client.accounts().finishSignIn(pending, callbackUrl).userId();
 * client.forAccount(userId).tweets().post("Hello").execute();
 * }</pre>
 *
 * @since 1.2.0
 */
public final class Accounts {
  /** Begins the name of tokens whose user X could not tell when they were issued. */
  private static final String UNIDENTIFIED = "unidentified:";

  private final AccountTokens tokens;
  private final TokenStore store;

  /** For the SDK's own client. */
  public Accounts(AccountTokens tokens) {
    this.tokens = tokens;
    this.store = tokens.store;
  }

  /**
   * Begins a sign-in, without calling X. Send the browser to its {@link PendingSignIn#url()}, with
   * its {@link PendingSignIn#toCookie()}.
   *
   * @param scopes what to ask for beyond {@code tweet.read}, {@code users.read} and {@code
   *     offline.access}
   * @throws IllegalArgumentException if a scope is a misspelling of one that X has
   */
  public PendingSignIn startSignIn(String... scopes) {
    return tokens.flow.start(OAuth2App.withDefaultScopes(scopes));
  }

  /**
   * Gets the tokens, reads who signed in, and saves the tokens under that user's id. X bills the
   * read as one user.
   *
   * <p>If the read fails, this throws but keeps the tokens. Calling it again with the same
   * arguments finishes the sign-in, and so does the next {@link #userIds()}.
   *
   * @param pending from this browser's {@linkplain PendingSignIn#fromCookies cookies} or session
   * @param callbackUrl the URL that the browser came back to, or its query
   * @throws dev.xsdk.core.error.CredentialsException if the user declined, {@code pending} is null,
   *     or the callback belongs to another sign-in
   */
  public SignedInAccount finishSignIn(@Nullable PendingSignIn pending, String callbackUrl) {
    String kept = UNIDENTIFIED + StoredHash.of(pending == null ? "" : pending.toJson());
    // This also shows that the store works, before the code is spent.
    if (store.load(kept).isPresent()) {
      return identify(kept);
    }
    OAuth2Tokens issued = tokens.flow.redeem(pending, callbackUrl, tokens.client.tokenEndpoint());
    try {
      return save(userOf(Credentials.oauth2(issued.accessToken())), issued);
    } catch (XException e) {
      store.save(kept, issued);
      throw e;
    }
  }

  /**
   * Ends the user's subscriptions, has X revoke the tokens, and deletes them. It can be repeated.
   *
   * @throws XException if X or the store is unavailable; the account is then still listed, perhaps
   *     without its subscriptions, until this is called again
   */
  public void signOut(String userId) {
    tokens.signOut(IdFormat.USER_ID.require("userId", userId));
  }

  /** Whether the app has tokens for the user that X has not refused. This does not ask X. */
  public boolean isSignedIn(String userId) {
    return store
        .load(IdFormat.USER_ID.require("userId", userId))
        .filter(tokens::isUsable)
        .isPresent();
  }

  /** The user ids of all accounts, with those {@linkplain #needingSignIn() that need a sign-in}. */
  public List<String> userIds() {
    List<String> names = store.accounts();
    List<String> unidentified =
        names.stream().filter(name -> name.startsWith(UNIDENTIFIED)).toList();
    for (String name : unidentified) {
      try {
        identify(name);
      } catch (CallCancelledException e) {
        throw e;
      } catch (XException e) {
        AccountTokens.LOG.log(Level.WARNING, "A sign-in is still unfinished: " + e.getMessage());
      }
    }
    return (unidentified.isEmpty() ? names : store.accounts())
        .stream().filter(TokenOwner::isId).toList();
  }

  /**
   * The ids of the users who must sign in again, because X has refused their tokens. This reads the
   * store once for each account.
   */
  public List<String> needingSignIn() {
    return userIds().stream()
        .filter(id -> store.load(id).filter(saved -> !tokens.isUsable(saved)).isPresent())
        .toList();
  }

  /**
   * Calls a listener when an account connects or leaves, in the process where that happens and
   * after the store has changed. What it throws is logged.
   */
  public void addListener(Consumer<? super AccountEvent> listener) {
    tokens.listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  private SignedInAccount identify(String name) {
    User user;
    try {
      user = userOf(tokens.flow.credentials(store, name));
    } catch (AuthenticationException e) {
      // The user has signed in again or revoked the app since, so these tokens are dead.
      if (e.failureKind() == FailureKind.ACCOUNT) {
        store.delete(name);
      }
      throw e;
    }
    // Another instance may have finished the same sign-in meanwhile.
    store.load(name).ifPresent(kept -> save(user, kept));
    store.delete(name);
    return new SignedInAccount(user);
  }

  private User userOf(Credentials credentials) {
    return UserIds.me(tokens.client).credentials(credentials).execute().data();
  }

  private SignedInAccount save(User user, OAuth2Tokens issued) {
    store.save(user.id(), issued.toBuilder().userId(user.id()).build());
    tokens.publish(user.id(), AccountEvent.Kind.SIGNED_IN);
    return new SignedInAccount(user);
  }
}
