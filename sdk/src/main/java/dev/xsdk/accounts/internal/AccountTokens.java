package dev.xsdk.accounts.internal;

import dev.xsdk.accounts.AccountEvent;
import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.auth.AccountLock;
import dev.xsdk.core.internal.auth.OAuth2App;
import dev.xsdk.core.internal.auth.StoredTokens;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.IdFormat;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.internal.subscriptions.SubscriptionCallers;
import dev.xsdk.internal.subscriptions.SubscriptionRemover;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tokens of an app's accounts, which a client shares with its per-user clients. */
public final class AccountTokens {
  public static final System.Logger LOG = System.getLogger("dev.xsdk.accounts");

  private static final int MAX_CACHED = 10_000;

  public final Transport client;
  public final OAuth2Flow flow;
  public final TokenStore store;
  public final List<Consumer<? super AccountEvent>> listeners = new CopyOnWriteArrayList<>();

  private final OAuth2App app;

  /** Calls that share credentials share a refresh, and outlast a store that cannot be read. */
  private final Map<String, StoredTokens> recentlyUsed = Lru.map(MAX_CACHED);

  public AccountTokens(Transport client, OAuth2Flow flow, TokenStore store) {
    this.client = client;
    this.flow = flow;
    this.store = store;
    // The flow shows its app only through the credentials that it makes.
    this.app = ((StoredTokens) flow.credentials(store, "any")).app();
  }

  /** The tokens of a client that must have been given an OAuth 2 flow. */
  public static AccountTokens require(@Nullable AccountTokens accounts) {
    if (accounts == null) {
      throw new IllegalStateException(
          "Accounts need the app's OAuth 2 client. Give it to XClient.builder().oauth2(flow).");
    }
    return accounts;
  }

  /** A user's credentials. Nothing is read until a call needs them. */
  public StoredTokens credentials(String userId) {
    return recentlyUsed.computeIfAbsent(
        IdFormat.USER_ID.require("userId", userId),
        id -> newCredentials(id, () -> publish(id, AccountEvent.Kind.REFUSED)));
  }

  private StoredTokens newCredentials(String userId, @Nullable Runnable onRefused) {
    String missing = "User " + userId + " is not signed in. Begin with accounts().startSignIn().";
    return new StoredTokens(app, store, userId, missing, onRefused);
  }

  /** A transport that acts for the user, and for the app where an operation takes no user. */
  public Transport transportFor(String userId) {
    return client.withCredentials(
        credentials(userId),
        client.credentials().stream()
            .filter(one -> one.scheme() == AuthScheme.APP_BEARER)
            .toArray(Credentials[]::new));
  }

  public boolean isUsable(OAuth2Tokens tokens) {
    return !app.wasRefused(tokens)
        && (tokens.refreshToken().isPresent()
            || tokens.expiresAt().orElse(Instant.MAX).isAfter(client.time().now()));
  }

  public void signOut(String userId) {
    endSubscriptions(userId);
    // Under the lock, or a refresh could leave a pair alive that nobody holds.
    boolean deleted;
    try (TokenStore.Lock unused = AccountLock.take(store, userId)) {
      Optional<OAuth2Tokens> saved = store.load(userId);
      saved.filter(this::isUsable).ifPresent(this::revoke);
      deleted = deleteUnlessReplaced(userId, saved);
    }
    if (deleted) {
      publish(userId, AccountEvent.Kind.SIGNED_OUT);
    }
  }

  /**
   * Acts on X's report of a revocation. The report may be late or replayed, and the user may have
   * signed in again since. Trying the tokens tells which it is, and needs no clock.
   */
  public void revoked(String userId) {
    Optional<OAuth2Tokens> saved = store.load(userId);
    if (saved.isEmpty() || isAccepted(userId, saved.get())) {
      return;
    }
    // First, so that X's retry of the delivery finds the account if this fails.
    endSubscriptions(userId);
    if (deleteUnlessReplaced(userId, saved)) {
      publish(userId, AccountEvent.Kind.REVOKED);
    }
  }

  /** Renewing the tokens costs nothing. Only those that cannot be renewed cost a user read. */
  private boolean isAccepted(String userId, OAuth2Tokens tokens) {
    try {
      if (tokens.refreshToken().isPresent()) {
        newCredentials(userId, null).renewNow(client.tokenEndpoint());
      } else {
        UserIds.me(client).credentials(Credentials.oauth2(tokens.accessToken())).execute();
      }
      return true;
    } catch (XException e) {
      if (e.failureKind() != FailureKind.ACCOUNT) {
        throw e;
      }
      return false;
    }
  }

  public void publish(String userId, AccountEvent.Kind kind) {
    AccountEvent event = new AccountEvent(userId, kind);
    for (Consumer<? super AccountEvent> listener : listeners) {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        LOG.log(Level.WARNING, "A listener failed on " + event + ".", e);
      }
    }
  }

  /** A sign-in does not wait for the lock. If one was saved meanwhile, it stays. */
  private boolean deleteUnlessReplaced(String userId, Optional<OAuth2Tokens> dead) {
    boolean same = dead.isPresent() && store.load(userId).equals(dead);
    if (same) {
      store.delete(userId);
    }
    return same;
  }

  private void revoke(OAuth2Tokens tokens) {
    try {
      app.revoke(client.tokenEndpoint(), tokens);
    } catch (XException e) {
      // X refusing the tokens means that they are dead already.
      if (e.failureKind() != FailureKind.ACCOUNT) {
        throw e;
      }
    }
  }

  /** An app that X does not let use subscriptions must still be able to sign users out. */
  private void endSubscriptions(String userId) {
    Transport user = transportFor(userId);
    try {
      new SubscriptionRemover(new SubscriptionCallers(user, CallOptions.NONE, null))
          .remove(Set.of(userId), List.of());
    } catch (XException e) {
      if (e.isRetryable() || e instanceof CallCancelledException) {
        throw e;
      }
      LOG.log(
          Level.WARNING,
          "Could not end the subscriptions of user " + userId + ": " + e.getMessage());
    }
  }
}
