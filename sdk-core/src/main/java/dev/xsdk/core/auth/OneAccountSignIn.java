package dev.xsdk.core.auth;

import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.auth.AccountLock;
import dev.xsdk.core.internal.auth.EnvironmentCredentials;
import dev.xsdk.core.internal.auth.LocalCallback;
import dev.xsdk.core.internal.auth.OAuth2App;
import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.auth.TokenOwner;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of {@link OAuth2Flow#signInOnce} and {@link OAuth2Flow#signInAgain}. */
final class OneAccountSignIn {
  private static final Duration BROWSER_WAIT = Duration.ofMinutes(10);

  private final OAuth2Flow flow;
  private final TokenEndpoint endpoint;
  private final EnvironmentCredentials environment;
  private final InputStream in;
  private final PrintStream out;
  private final TokenStore store;
  private final String whereSaved;
  private final String account;

  /** Holds new tokens until X has said whether they are of the account's user. */
  private final String unidentified;

  OneAccountSignIn(
      OAuth2Flow flow,
      TokenEndpoint endpoint,
      @Nullable TokenStore store,
      EnvironmentCredentials environment,
      InputStream in,
      PrintStream out) {
    var directory = environment.tokenDirectory(flow.clientId());
    this.flow = flow;
    this.endpoint = endpoint;
    this.environment = environment;
    this.in = in;
    this.out = out;
    this.store = store == null ? TokenStore.inDirectory(directory) : store;
    this.whereSaved = store == null ? " The tokens are saved in " + directory : "";
    this.account = environment.account();
    this.unidentified = account + " (unidentified)";
  }

  /** Signs in only if there are no working tokens with these scopes, and only as the same user. */
  void once(String... asked) {
    List<String> scopes = OAuth2App.withDefaultScopes(asked);
    ScopeSpelling.check(scopes);
    if (store.load(unidentified).isPresent() && works(unidentified)) {
      adoptIfSameUser();
    }
    Optional<OAuth2Tokens> before = store.load(account);
    boolean working = works(account);
    if (working) {
      learnUser();
    } else {
      working = exchangeOldToken(before);
    }
    Optional<OAuth2Tokens> saved = store.load(account);
    List<String> granted = saved.map(OAuth2Tokens::scopes).orElse(List.of());
    if (working && (granted.isEmpty() || granted.containsAll(scopes))) {
      return;
    }
    if (saved.flatMap(OAuth2Tokens::userId).isEmpty()) {
      again(asked);
    } else {
      store.save(unidentified, askInBrowser(scopes));
      adoptIfSameUser();
    }
  }

  /** Signs in whoever agrees, in place of any user before. */
  void again(String... asked) {
    store.save(account, askInBrowser(OAuth2App.withDefaultScopes(asked)));
    store.delete(unidentified);
    printSignedIn(learnUser());
  }

  private OAuth2Tokens askInBrowser(List<String> scopes) {
    PendingSignIn signIn = flow.start(scopes);
    // A store that cannot be written should fail now, not after the user has agreed.
    AccountLock.take(store, account).close();
    String callback =
        new LocalCallback(flow.redirectUri(), signIn.state(), in, out)
            .await(signIn.url(), BROWSER_WAIT);
    return flow.redeem(signIn, callback, endpoint);
  }

  /** If X cannot say who signed in, this throws, and the next start goes on from here. */
  private void adoptIfSameUser() {
    TokenOwner owner = ownerOf(unidentified);
    String expected = store.load(account).flatMap(OAuth2Tokens::userId).orElse(owner.id());
    if (!owner.id().equals(expected)) {
      store.delete(unidentified);
      throw new CredentialsException(
          FailureKind.ACCOUNT,
          ("%s signed in, but the account \"%s\" belongs to user %s, so nothing was saved. Sign in"
                  + " as that user. To change the account's user, delete its tokens or call signInAgain.")
              .formatted(owner, account, expected),
          null);
    }
    store.load(unidentified).ifPresent(tokens -> store.save(account, tokens));
    store.delete(unidentified);
    printSignedIn(owner);
  }

  /** The account's user; null if X cannot say now, in which case a later call finds out. */
  private @Nullable TokenOwner learnUser() {
    try {
      return ownerOf(account);
    } catch (CallCancelledException e) {
      throw e;
    } catch (XException e) {
      return null;
    }
  }

  private TokenOwner ownerOf(String name) {
    StringBuilder username = new StringBuilder();
    String id =
        credentials(name)
            .userId(
                tokens -> {
                  TokenOwner owner = endpoint.ownerOf(tokens.grant(endpoint));
                  username.append(owner.username());
                  return owner.id();
                });
    return new TokenOwner(id, username.toString());
  }

  private void printSignedIn(@Nullable TokenOwner owner) {
    out.println("Signed in" + (owner == null ? "" : " as " + owner) + "." + whereSaved);
  }

  /** Renews the tokens if they have expired, which shows whether X still accepts them. */
  private boolean works(String name) {
    try {
      credentials(name).grant(endpoint);
      return true;
    } catch (XException e) {
      if (e.failureKind() == FailureKind.ACCOUNT) {
        return false;
      }
      if (e.isRetryable()) {
        // An outage is no reason to end the saved pair, and the first call will report it.
        return true;
      }
      throw e;
    }
  }

  /**
   * Exchanges the environment's OAuth 1.0a token, unless it may be another user's than the dead
   * tokens were: X's console issues that token to the app's owner, who is often not the bot.
   */
  private boolean exchangeOldToken(Optional<OAuth2Tokens> dead) {
    Map.Entry<String, String> old = environment.oauth1Token().orElse(null);
    if (old == null) {
      return false;
    }
    Optional<String> user = TokenOwner.idInOAuth1Token(old.getKey());
    if (dead.isPresent() && (user.isEmpty() || !user.equals(dead.get().userId()))) {
      return false;
    }
    // Two processes that start together would end each other's pair.
    try (TokenStore.Lock unused = AccountLock.take(store, account)) {
      if (store.load(account).equals(dead)) {
        store.save(account, flow.exchange(old.getKey(), old.getValue()));
        printSignedIn(user.map(id -> new TokenOwner(id, "")).orElse(null));
      }
      return true;
    } catch (AuthenticationException e) {
      if (e.failureKind() != FailureKind.ACCOUNT) {
        throw e;
      }
      out.println(e.getMessage());
      return false;
    }
  }

  private AbstractCredentials credentials(String name) {
    return (AbstractCredentials) flow.credentials(store, name);
  }
}
